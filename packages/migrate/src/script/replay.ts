import { applySchemaQuery, checkCommit, compileQuery, isServerHazard, type Schema } from "@typeloom/model";
import type { Rename } from "../diff/change.ts";
import { MigrationError } from "../errors.ts";
import { refuseReservedLabels } from "../reserved.ts";
import type { ParsedStep } from "./parse-script.ts";
import { refuseErrors, type ScriptSource, scriptFault } from "./script-fault.ts";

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
      const { diagnostics } = compileQuery(schema, tree);
      refuseErrors(source, step.kind === "custom" ? diagnostics : []);
      const hazard = diagnostics.find(isServerHazard);
      if (hazard) throw scriptFault(source, hazard);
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
