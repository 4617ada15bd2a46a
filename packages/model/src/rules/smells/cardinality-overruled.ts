import { type Cardinality, findAnnotation, printAnnotation } from "../../schema/annotation.ts";
import { declaredCardinality } from "../../schema/constraints.ts";
import type { CapabilityDeclaration } from "../../schema/declarations.ts";
import type { Graph } from "../../schema/graph/graph.ts";
import type { ObjectType } from "../../schema/schema.ts";
import { type Check, siteOf } from "../rule.ts";

/** TypeDB does not require a `@card` to narrow the inherited one. It enforces both. */
export const cardinalityOverruled: Check = (type, { schema, report }) => {
  if (type.kind === "attribute" || !type.supertype) return;
  for (const kind of ["relates", "owns", "plays"] as const) {
    for (const capability of type.declared[kind].values()) {
      const above = inherited(schema, type, kind, capability);
      if (!above) continue;
      const own = declaredCardinality(capability);
      const limit = declaredCardinality(above.capability);
      const card = findAnnotation(capability.annotations, "card");
      const impossible = own.min > highest(limit) || (kind !== "relates" && limit.min > highest(own));
      if (!impossible && !(card && highest(own) > highest(limit))) continue;
      const effect = impossible ? "so no instance can satisfy both" : "so the higher maximum here has no effect";
      const message = `${printAnnotation({ name: "card", ...limit })} from \`${above.label}\` still applies, ${effect}.`;
      report(siteOf(type, capability, card), { code: "cardinality-overruled", message });
    }
  }
};

function inherited(schema: Graph, type: ObjectType, kind: "relates" | "owns" | "plays", own: CapabilityDeclaration) {
  const label = kind === "relates" ? own.specialises : own.label;
  if (label === undefined) return undefined;
  const declarer = schema.nearestDeclaring(type, kind, label);
  const capability = declarer?.declared[kind].get(label);
  return declarer && capability && { label: declarer.label, capability };
}

function highest({ max }: Cardinality): number {
  return max ?? Number.POSITIVE_INFINITY;
}
