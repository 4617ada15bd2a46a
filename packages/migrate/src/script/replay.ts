import { applySchemaQuery, checkCommit, checkQuery, isServerHazard, type Schema } from "@typeloom/model";
import { textOf } from "@typeloom/typeql";
import type { Rename } from "../diff/change.ts";
import { MigrationError } from "../errors.ts";
import { refuseReservedLabels } from "../reserved.ts";
import type { ParsedStep } from "./parse-script.ts";
import { type ScriptSource, scriptFault } from "./script-fault.ts";

export interface Replayed {
  readonly schema: Schema;
  /** What its `redefine … label` queries come to. */
  readonly renames: readonly Rename[];
}

/** Follows a script by TypeDB's rules, with no server, and throws at the first query that TypeDB would refuse. */
export function replay(before: Schema, source: ScriptSource, steps: readonly ParsedStep[]): Replayed {
  let schema = before;
  const originals = new Map<string, string>();
  for (const { step, tree } of steps) {
    if (tree?.kind === "pipeline") {
      // A marker can be forged, so even a generated step must not be one that stops a shared server.
      const fault = checkQuery(schema, textOf(source.text, tree.span)).diagnostics.find(
        (diagnostic) => isServerHazard(diagnostic) || (step.kind === "custom" && diagnostic.severity === "error"),
      );
      const start = tree.span.start + (fault?.span.start ?? 0);
      if (fault) throw scriptFault(source, { message: fault.message, span: { start, end: start } });
    } else if (tree) {
      const result = applySchemaQuery(schema, tree, source.text);
      if (result.error) throw scriptFault(source, result.error);
      schema = result.schema;
      for (const [from, to] of result.renames) {
        originals.set(to, originals.get(from) ?? from);
        originals.delete(from);
      }
    }
  }

  const [refusal] = checkCommit(schema);
  if (refusal) throw new MigrationError("bad-script", `${source.path} would fail at commit: ${refusal.message}`);
  refuseReservedLabels(schema);
  return { schema, renames: Array.from(originals, ([to, from]) => ({ from, to })) };
}
