import { abstractTypesHaveAbstractSupertypes } from "../rules/laws/abstract-types-have-abstract-supertypes.ts";
import { concreteAttributesHaveValueTypes } from "../rules/laws/concrete-attributes-have-value-types.ts";
import { concreteRelationsHaveRoles } from "../rules/laws/concrete-relations-have-roles.ts";
import { LAWS } from "../rules/laws/index.ts";
import { keysStandAlone } from "../rules/laws/keys-stand-alone.ts";
import { asStored, limitsOf, narrows, widened } from "../rules/limits.ts";
import type { TypeSite } from "../rules/rule.ts";
import {
  annotationCategory,
  findAnnotation,
  isValueAnnotation,
  printAnnotation,
  type SchemaAnnotation,
  type ValueAnnotation,
} from "../schema/annotation.ts";
import type { CapabilityDeclaration, TypeDeclaration } from "../schema/declarations.ts";
import type { Graph } from "../schema/graph/graph.ts";
import { subtypesOf } from "../schema/hierarchy.ts";
import { type At, type Draft, refuse } from "./draft.ts";
import { requireDataStillFits, requireNoInstances } from "./guard-data.ts";

export const QUERY_LAWS = LAWS.filter(({ when }) => when !== "commit");

export function isOn(capability: CapabilityDeclaration): (site: TypeSite) => boolean {
  return (site) => site.capability?.kind === capability.kind && site.capability.label === capability.label;
}

export function isOnType(site: TypeSite): boolean {
  return site.capability === undefined;
}

/** Replaces the annotations that follow a type's label. */
export function changeTypeAnnotations(
  draft: Draft,
  at: At,
  type: TypeDeclaration,
  annotations: readonly SchemaAnnotation[],
): void {
  draft.put({ ...type, annotations });
  const [was, is] = [type.annotations, annotations].map((list) => findAnnotation(list, "abstract"));
  if (is && !was) {
    draft.enforce(at, [abstractTypesHaveAbstractSupertypes], [type.label], isOnType);
    requireNoInstances(draft, at, [type.label], "CNT4", "it cannot become abstract");
  } else if (was && !is) {
    draft.enforce(at, [concreteAttributesHaveValueTypes, concreteRelationsHaveRoles], [type.label]);
    draft.enforce(at, [abstractTypesHaveAbstractSupertypes], draft.catalog.mentioning("sub", type.label), isOnType);
  }
}

/** What TypeDB checks at once when a capability's annotations have gone from `old` to those it has now. */
export function checkCapabilityAnnotations(
  draft: Draft,
  at: At,
  label: string,
  old: readonly SchemaAnnotation[],
  capability: CapabilityDeclaration,
): void {
  for (const annotation of capability.annotations) {
    if (old.includes(annotation)) continue;
    const category = annotationCategory(annotation);
    draft.enforce(at, [keysStandAlone], [label], isOn(capability));
    draft.enforce(at, QUERY_LAWS, [label], (site) => isOn(capability)(site) && site.annotation === category);
    if (annotation.name === "abstract") requireDataStillFits(draft, at, label, "CNT4");
    if (capability.kind === "value" && isValueAnnotation(annotation)) checkOwnersBelow(draft, at, label, annotation);
  }
  if (findAnnotation(old, "abstract") && !findAnnotation(capability.annotations, "abstract")) {
    draft.enforce(at, [abstractTypesHaveAbstractSupertypes], draft.family(label), (site) => !isOnType(site));
  }
}

/**
 * Compares a new limit of an attribute with every limit that its subtypes had `before`, inherited ones included.
 * So while an attribute has subtypes, its `@range` can only be widened. `@values` waits for the commit.
 */
export function checkSubtypeLimits(before: Graph, at: At, label: string, limit: ValueAnnotation): void {
  const attribute = before.typeOfKind("attribute", label);
  for (const subtype of attribute ? subtypesOf(attribute) : []) {
    for (let held = limitsOf(subtype); held; held = held.next) {
      if (limit.name === "values" && held.annotation.name === "regex") {
        const message = `Setting @values on \`${label}\` while its subtype \`${subtype.label}\` is under a @regex crashes the TypeDB server.`;
        refuse(at, { code: "crashes-typedb", typedb: "SVL34", message });
      }
      if (limit.name === "range" && !narrows(asStored(held.annotation), limit)) {
        const message = `The subtype \`${subtype.label}\` is under ${printAnnotation(held.annotation)}, which ${printAnnotation(limit)} does not cover.`;
        refuse(at, { code: "constraint-widened", typedb: "CNT3", message });
      }
    }
  }
}

function checkOwnersBelow(draft: Draft, at: At, label: string, limit: ValueAnnotation): void {
  const { catalog } = draft;
  for (const attribute of draft.family(label)) {
    for (const owner of catalog.mentioning("owns", attribute)) {
      const own = findAnnotation(catalog.types.get(owner)?.owns.get(attribute)?.annotations ?? [], limit.name);
      if (own && !narrows(asStored(own), limit)) refuse(at, widened(own, limit, label));
    }
  }
}
