import { randomUUID } from "node:crypto";
import { checkSchema, type Schema } from "@typeloom/model";
import { apply, type PrepareOptions, prepare } from "../runner/index.ts";
import type { ApplyOptions, Database, Target } from "../runner/run.ts";

/** A valid schema, from text without its `define`. */
export function schemaOf(text: string): Schema {
  const { schema, diagnostics } = checkSchema([{ path: "schema.tql", text: `define\n${text}` }]);
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) throw new Error(error.message);
  return schema;
}

export function toSchema(text: string, script?: string): Target {
  return { kind: "schema", schema: [{ path: "schema.tql", text: `define\n${text}` }], script };
}

/** Prepares and applies in one go. */
export async function push(
  database: Database,
  target: Target | string,
  options: PrepareOptions & Partial<ApplyOptions> = {},
) {
  const run = await prepare(database, typeof target === "string" ? toSchema(target) : target, options);
  return { run, result: await apply(database, run, { key: randomUUID(), ...options }) };
}
