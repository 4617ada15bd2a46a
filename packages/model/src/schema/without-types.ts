import { Catalog } from "./catalog.ts";
import { type CapabilityDeclaration, mapCapabilities, splitRoleLabel } from "./declarations.ts";
import { Graph } from "./graph/graph.ts";
import type { Schema } from "./schema.ts";

/** The schema less the chosen types, and less every `sub`, `owns` and `plays` that names one. */
export function withoutTypes(schema: Schema, unwanted: (label: string) => boolean): Schema {
  const namesUnwanted = ({ kind, label }: CapabilityDeclaration) =>
    kind === "plays"
      ? unwanted(splitRoleLabel(label).relation)
      : (kind === "sub" || kind === "owns") && unwanted(label);

  const catalog = Catalog.of(schema);
  for (const label of schema.types.keys()) if (unwanted(label)) catalog.delete(label);
  catalog.rewrite((type) =>
    mapCapabilities(type, (capability) => (namesUnwanted(capability) ? undefined : capability)),
  );
  return new Graph(catalog, (site) => schema.locate(site));
}
