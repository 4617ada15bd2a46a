import { applySchemaQuery, checkCommit, checkQuery, isServerHazard, type Schema } from "@typeloom/model";
import { type Diagnostic, positionAt, type Query, textOf } from "@typeloom/typeql";
import { Failure } from "../support/failure.ts";
import type { Source } from "../support/read-source.ts";

/** Refuses a script that is known to crash or hang TypeDB. Any other fault is left for the server to judge. */
export function screenScript(live: Schema, { path, text }: Source, queries: readonly Query[]): void {
  function refuseHazard(diagnostics: readonly Diagnostic[], offset?: number): void {
    const hazard = diagnostics.find(isServerHazard);
    if (!hazard) return;
    const place = offset === undefined ? path : `${path}:${positionAt(text, offset + hazard.span.start).line}`;
    throw new Failure(`${place}: ${hazard.message}\nNothing was sent.`);
  }

  let schema = live;
  for (const query of queries) {
    if (query.kind === "pipeline") {
      refuseHazard(checkQuery(schema, textOf(text, query.span)).diagnostics, query.span.start);
      continue;
    }
    const result = applySchemaQuery(schema, query, text);
    if (result.error) refuseHazard([result.error], 0);
    else schema = result.schema;
  }
  if (schema !== live) refuseHazard(checkCommit(schema));
}
