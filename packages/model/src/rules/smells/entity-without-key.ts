import { findAnnotation } from "../../schema/annotation.ts";
import { declaredCardinality } from "../../schema/constraints.ts";
import type { CapabilityDeclaration } from "../../schema/declarations.ts";
import { inheriting } from "../../schema/hierarchy.ts";
import type { EntityType } from "../../schema/schema.ts";
import { type Check, siteOf } from "../rule.ts";

function identifies(owns: CapabilityDeclaration): boolean {
  const unique = findAnnotation(owns.annotations, "key") ?? findAnnotation(owns.annotations, "unique");
  return unique !== undefined && declaredCardinality(owns).min > 0;
}

const hasKey = inheriting<EntityType, boolean>(
  (type, inherited) => inherited || [...type.declared.owns.values()].some(identifies),
);

/** Only the topmost concrete type is reported, since a key there would serve its subtypes too. */
export const entityWithoutKey: Check = (type, { report }) => {
  if (type.kind !== "entity" || type.abstract || (type.supertype && !type.supertype.abstract) || hasKey(type)) return;
  const message = `\`${type.label}\` has no @key, so nothing but an internal id tells its instances apart.`;
  report(siteOf(type), { code: "entity-without-key", message });
};
