import type { Diagnostic, SchemaQuery, Span } from "@typeloom/typeql";
import { checkFunctions, typedbQueryCode } from "../query/index.ts";
import { LAWS } from "../rules/laws/index.ts";
import type { Problem } from "../rules/problem.ts";
import { Catalog } from "../schema/catalog.ts";
import { Graph } from "../schema/graph/graph.ts";
import type { Schema } from "../schema/schema.ts";
import { type Census, NO_DATA } from "./census.ts";
import { define } from "./define.ts";
import { Draft, Refusal } from "./draft.ts";
import { FunctionRefusal, type Source } from "./functions.ts";
import { redefine } from "./redefine.ts";
import { undefine } from "./undefine.ts";

export interface SchemaRefusal extends Diagnostic {
  /** The code that TypeDB gives for the same cause. */
  readonly typedbCode: string;
}

export type SchemaQueryResult =
  | {
      readonly schema: Schema;
      /** From old labels to new, for types and for roles as `relation:role`. A renamed relation's roles are listed too. */
      readonly renames: ReadonlyMap<string, string>;
      readonly error?: undefined;
    }
  | { readonly error: SchemaRefusal };

/**
 * Runs one `define`, `redefine` or `undefine` as TypeDB does within a transaction, so the result may still fail
 * `checkCommit`. `text` is what the query was parsed from. With a census it refuses to strand data, but values and
 * cardinalities are for the holder of the data to check.
 */
export function applySchemaQuery(
  schema: Schema,
  query: SchemaQuery,
  text: string,
  census = NO_DATA,
): SchemaQueryResult {
  return runSchemaQuery(Catalog.of(schema), query, { text }, census);
}

/** Changes the catalog in place, and leaves it half changed on an error. */
export function runSchemaQuery(
  catalog: Catalog,
  query: SchemaQuery,
  source: Source,
  census: Census = NO_DATA,
): SchemaQueryResult {
  const draft = new Draft(catalog, census);
  try {
    if (query.kind === "define") define(draft, query, source);
    else if (query.kind === "redefine") redefine(draft, query, source);
    else undefine(draft, query);
    return { schema: draft.schema, renames: draft.renames };
  } catch (error) {
    if (error instanceof Refusal) return { error: refusalFor(error.problem, error.at.span) };
    if (error instanceof FunctionRefusal) return { error: functionRefusal(error.diagnostic) };
    throw error;
  }
}

/** Why TypeDB would refuse to commit a schema that its queries have led to. Spans mean nothing here. */
export function checkCommit(schema: Schema): SchemaRefusal[] {
  const graph = new Graph(Catalog.of(schema));
  const refusals: SchemaRefusal[] = [];
  const report = (_: unknown, problem: Problem) => refusals.push(refusalFor(problem, { start: 0, end: 0 }));
  const laws = LAWS.filter(({ when }) => when !== "query");
  for (const type of graph.types.values()) {
    for (const law of laws) law.check(type, { schema: graph, report, precedes: () => true });
  }
  if (refusals.length > 0) return refusals;
  return checkFunctions(schema)
    .filter(({ severity }) => severity === "error")
    .map(functionRefusal);
}

function refusalFor({ code, typedb = "SVL1", message }: Problem, span: Span): SchemaRefusal {
  return { code, severity: "error", message, span, typedbCode: typedb };
}

function functionRefusal(diagnostic: Diagnostic): SchemaRefusal {
  return { ...diagnostic, typedbCode: typedbQueryCode(diagnostic) ?? "FUN2" };
}
