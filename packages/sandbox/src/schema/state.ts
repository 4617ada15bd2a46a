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
  { schema }: SchemaState,
  query: SchemaQuery,
  text: string,
  census: Census,
): { state: SchemaState; renames: ReadonlyMap<string, string> } {
  const result = applyToSchema(schema, query, text, census);
  if (result.error) throw new SandboxError(result.error.typedbCode, result.error.message);
  return { state: { schema: result.schema }, renames: result.renames };
}

export function commitSchema(state: SchemaState): SchemaState {
  const [refusal] = checkCommit(state.schema);
  if (refusal) throw new SandboxError(refusal.typedbCode, refusal.message);
  return state;
}
