import { applySchemaQuery, type Schema } from "@typeloom/model";
import { parseQuery } from "@typeloom/typeql";

/** The schema after one schema query that the planner wrote, with no server. */
export function afterQuery(schema: Schema, text: string): Schema {
  const { query } = parseQuery(text);
  if (!query || query.kind === "pipeline") throw new Error(`Not a schema query: ${text}`);
  const result = applySchemaQuery(schema, query, text);
  if (result.error) throw new Error(`${result.error.message} In: ${text}`);
  return result.schema;
}
