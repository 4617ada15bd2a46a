import { applyEdits, type Diagnostic, parseQuery, textOf } from "@typeloom/typeql";
import fc from "fast-check";
import { applySchemaQuery, type Census, checkCommit, checkSchema, emptySchema, type Schema } from "../src/index.ts";
import { RandomSchemas } from "./random-schemas.ts";

export function check(definitions: string) {
  const text = `define ${definitions}`;
  return { text, ...checkSchema([{ path: "schema.tql", text }]) };
}

function summarise(definitions: string, keep: (diagnostic: Diagnostic) => boolean): string[] {
  const { text, diagnostics } = check(definitions);
  return diagnostics.filter(keep).map(({ code, span }) => `${code}: ${textOf(text, span)}`);
}

/** Each error as "code: underlined text". */
export function errorsIn(definitions: string): string[] {
  return summarise(definitions, ({ severity }) => severity === "error");
}

/** The underlined text of each diagnostic with this code. */
export function flagged(code: string, definitions: string): string[] {
  return summarise(definitions, (diagnostic) => diagnostic.code === code).map((found) => found.slice(code.length + 2));
}

/** The definitions after each of the fixes that the first diagnostic with this code offers. */
export function fixesFor(code: string, definitions: string): string[] {
  const { text, diagnostics } = check(definitions);
  const fixes = diagnostics.find((diagnostic) => diagnostic.code === code)?.fixes ?? [];
  return fixes.map(({ edits }) => applyEdits(text, edits).slice("define ".length));
}

export function apply(schema: Schema, text: string, census?: Census) {
  const { query, diagnostics } = parseQuery(text);
  if (!query || query.kind === "pipeline" || diagnostics.length > 0) throw new Error(`Not a schema query: ${text}`);
  return applySchemaQuery(schema, query, text, census);
}

/** The schema after queries that must all succeed. */
export function after(...queries: string[]): Schema {
  return queries.reduce((schema, text) => {
    const result = apply(schema, text);
    if (result.error) throw new Error(`${text}: ${result.error.message}`);
    return result.schema;
  }, emptySchema);
}

/** "ok", or when and why a transaction with this one query fails. */
export function outcomeOf(schema: Schema, text: string, census?: Census): string {
  const result = apply(schema, text, census);
  if (result.error) return `query: ${result.error.code}`;
  const [refusal] = checkCommit(result.schema);
  return refusal ? `commit: ${refusal.code}` : "ok";
}

/** Runs a property with a seeded source of schemas. */
export function forRandomSchemas(runs: number, property: (random: RandomSchemas) => void): void {
  const rolls = fc.infiniteStream(fc.noBias(fc.nat()));
  const numRuns = runs * Number(process.env.FUZZ_FACTOR ?? 1);
  fc.assert(
    fc.property(rolls, (stream) => property(new RandomSchemas((limit) => stream.next().value % limit))),
    { seed: 1, numRuns, endOnFailure: true },
  );
}
