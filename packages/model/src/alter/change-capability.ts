import { abstractTypesHaveAbstractSupertypes } from "../rules/laws/abstract-types-have-abstract-supertypes.ts";
import { onlyListsAreDistinct } from "../rules/laws/only-lists-are-distinct.ts";
import { relatedAttributesAreOwnedAlike } from "../rules/laws/related-attributes-are-owned-alike.ts";
import { roleNamesAreUnique } from "../rules/laws/role-names-are-unique.ts";
import { specialisedRolesAreInherited } from "../rules/laws/specialised-roles-are-inherited.ts";
import { specialisedRolesStayLists } from "../rules/laws/specialised-roles-stay-lists.ts";
import { isValueAnnotation } from "../schema/annotation.ts";
import { type CapabilityDeclaration, findCapability, withCapability } from "../schema/declarations.ts";
import type { SchemaType } from "../schema/schema.ts";
import { checkCapabilityAnnotations, checkSubtypeLimits, isOn, QUERY_LAWS } from "./change-annotations.ts";
import { changeSupertype } from "./change-supertype.ts";
import { setValueType } from "./change-value-type.ts";
import type { At, Draft } from "./draft.ts";
import { requireDataStillFits, requireUnusedToChangeList } from "./guard-data.ts";

/** Adds or replaces a capability: first its shape and then its annotations, each with the checks TypeDB makes at once. */
export function setCapability(draft: Draft, at: At, type: SchemaType, capability: CapabilityDeclaration): void {
  const { label } = type;
  const old = findCapability(type.declared, capability.kind, capability.label);
  const oldAnnotations = old?.annotations ?? [];
  const shape = { ...capability, annotations: oldAnnotations };
  if (old?.label !== shape.label && shape.kind === "sub") changeSupertype(draft, at, type, shape);
  else if (old?.label !== shape.label && type.kind === "attribute") setValueType(draft, at, type, shape);
  else {
    draft.put(withCapability(type.declared, shape, shape));
    checkShape(draft, at, label, old, shape);
  }

  // TypeDB sets limits one by one, so the subtypes have inherited each before the next is looked at.
  const limits = capability.kind === "value" ? capability.annotations.filter(isValueAnnotation) : [];
  let inForce = oldAnnotations;
  for (const limit of limits.filter((annotation) => !oldAnnotations.includes(annotation))) {
    checkSubtypeLimits(draft.schema, at, label, limit);
    inForce = [...inForce.filter(({ name }) => name !== limit.name), limit];
    draft.put(withCapability(type.declared, capability, { ...capability, annotations: inForce }));
  }
  draft.put(withCapability(type.declared, capability, capability));
  checkCapabilityAnnotations(draft, at, label, oldAnnotations, capability);
}

function checkShape(
  draft: Draft,
  at: At,
  label: string,
  old: CapabilityDeclaration | undefined,
  shape: CapabilityDeclaration,
): void {
  if (!old) draft.enforce(at, QUERY_LAWS, [label], isOn(shape));
  if (!old && shape.kind === "relates" && draft.catalog.mentioning("relates", shape.label).size > 1)
    draft.enforce(at, [roleNamesAreUnique], draft.family(label));
  if (shape.kind === "owns" && old?.list !== shape.list && draft.catalog.mentioning("list", "owns").size > 0) {
    draft.enforce(at, [relatedAttributesAreOwnedAlike], draft.family(label));
  }
  if (old && old.list !== shape.list) {
    draft.enforce(at, [specialisedRolesStayLists, onlyListsAreDistinct], draft.family(label));
    requireUnusedToChangeList(draft, at, label, shape);
  }
  if (shape.specialises !== undefined && shape.specialises !== old?.specialises) {
    const laws = [specialisedRolesAreInherited, specialisedRolesStayLists, abstractTypesHaveAbstractSupertypes];
    draft.enforce(at, laws, [label], isOn(shape));
    requireDataStillFits(draft, at, label, "CNT4");
  }
}
