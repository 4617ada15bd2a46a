import type { Schema } from "../schema/schema.ts";
import type { Site } from "../schema/site.ts";

/** The type, struct or function whose definition holds an offset. */
export function siteAt(schema: Schema, file: string, offset: number): Site | undefined {
  const sites = (kind: Site["kind"], labels: Iterable<string>) => [...labels].map((label): Site => ({ kind, label }));
  return [
    ...sites("type", schema.types.keys()),
    ...sites("function", schema.functions.keys()),
    ...sites("struct", schema.structs.keys()),
  ].find((site) =>
    schema.locate(site).some((at) => at.file === file && at.span.start <= offset && offset <= at.span.end),
  );
}
