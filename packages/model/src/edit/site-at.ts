import type { Schema } from "../schema/schema.ts";
import type { Site } from "../schema/site.ts";

/** The type, struct or function whose definition holds an offset. It searches the schema, unless it is one of `likely`. */
export function siteAt(schema: Schema, file: string, offset: number, likely: readonly Site[] = []): Site | undefined {
  const holds = (site: Site) =>
    schema.locate(site).some((at) => at.file === file && at.span.start <= offset && offset <= at.span.end);
  const search = (kind: Site["kind"], labels: Iterable<string>) =>
    [...labels].map((label): Site => ({ kind, label })).find(holds);
  return (
    likely.find(holds) ??
    search("type", schema.types.keys()) ??
    search("function", schema.functions.keys()) ??
    search("struct", schema.structs.keys())
  );
}
