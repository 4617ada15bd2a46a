import {
  applySchemaQuery as applyToSchema,
  type Census,
  checkCommit,
  emptySchema,
  readSchema,
  type Schema,
} from "@typeloom/model";
import type { SchemaQuery } from "@typeloom/typeql";
import { SandboxError } from "../errors.ts";

/** A database's schema. Between the queries of a transaction it may break the rules that wait for the commit. */
export interface SchemaState {
  readonly schema: Schema;
  /** Set by a query that TypeDB carries out but can then never commit. */
  readonly doomed?: SandboxError | undefined;
}

export function emptySchemaState(): SchemaState {
  return { schema: emptySchema };
}

/** The inverse of `schemaText`. */
export function loadSchemaState(text: string): SchemaState {
  return { schema: readSchema(text) };
}

/** `census` is the data before the query, and `renames` leads from its labels to the new ones. */
export function applySchemaQuery(
  { schema, doomed }: SchemaState,
  query: SchemaQuery,
  text: string,
  census: Census,
): { state: SchemaState; renames: ReadonlyMap<string, string> } {
  const result = applyToSchema(schema, query, text, census);
  if (result.error) throw new SandboxError(result.error.typedbCode, result.error.message);
  return {
    state: { schema: result.schema, doomed: doomed ?? misrenamed(schema, result.renames) },
    renames: result.renames,
  };
}

export function commitSchema(state: SchemaState): SchemaState {
  if (state.doomed) throw state.doomed;
  const [refusal] = checkCommit(state.schema);
  if (refusal) throw new SandboxError(refusal.typedbCode, refusal.message);
  return state;
}

/** TypeDB renames the roles that a relation specialises along with its own, and its commit then finds them broken. */
function misrenamed(before: Schema, renames: ReadonlyMap<string, string>): SandboxError | undefined {
  for (const label of renames.keys()) {
    for (const { role } of before.relations.get(label)?.relates.values() ?? []) {
      if (role.relation.label !== label || !role.supertype || role.supertype.abstract) continue;
      const advice = "Undefine the `as`, rename, and define it again.";
      return new SandboxError(
        "SVL19",
        `TypeDB cannot rename \`${label}\` while it specialises \`${role.supertype.label}\`. ${advice}`,
      );
    }
  }
  return undefined;
}
