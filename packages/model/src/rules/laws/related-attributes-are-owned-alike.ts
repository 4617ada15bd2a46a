import type { CapabilityDeclaration } from "../../schema/declarations.ts";
import { inheriting, supertypesOf } from "../../schema/hierarchy.ts";
import type { AttributeType, ObjectType } from "../../schema/schema.ts";
import { type Law, siteOf } from "../rule.ts";

const rootOf = inheriting<AttributeType, AttributeType>((type, inherited) => inherited ?? type);

const ownsAnyList = inheriting<ObjectType, boolean>((type, inherited) => {
  for (const owns of type.declared.owns.values()) if (owns.list) return true;
  return inherited ?? false;
});

/** Of the attributes in one hierarchy, a type owns either all as lists or none. */
export const relatedAttributesAreOwnedAlike: Law = {
  when: "both",
  check(type, { schema, report }) {
    if (type.kind === "attribute" || schema.catalog.countMentions("list", "owns") === 0 || !ownsAnyList(type)) return;
    const firstByRoot = new Map<AttributeType, CapabilityDeclaration>();
    for (const owner of [type, ...supertypesOf<ObjectType>(type)].reverse()) {
      for (const owns of owner.declared.owns.values()) {
        const attribute = schema.typeOfKind("attribute", owns.label);
        if (!attribute) continue;
        const first = firstByRoot.get(rootOf(attribute)) ?? owns;
        firstByRoot.set(rootOf(attribute), first);
        if (owner !== type || first.list === owns.list) continue;
        const how = first.list ? "as a list, so this must be one too" : "singly, so this cannot be a list";
        const message = `\`${type.label}\` owns \`${first.label}\` ${how}.`;
        report(siteOf(type, owns), { code: "list-mismatch", typedb: "SVL18", message });
      }
    }
  },
};
