import { annotationsSuitValueTypes } from "../rules/laws/annotations-suit-value-types.ts";
import { concreteAttributesHaveValueTypes } from "../rules/laws/concrete-attributes-have-value-types.ts";
import { rangesAscend } from "../rules/laws/ranges-ascend.ts";
import { subtypesKeepValueTypes } from "../rules/laws/subtypes-keep-value-types.ts";
import { valueTypesExist } from "../rules/laws/value-types-exist.ts";
import { valuesAreDistinct } from "../rules/laws/values-are-distinct.ts";
import type { CapabilityDeclaration } from "../schema/declarations.ts";
import { valueLabelOf } from "../schema/graph/attribute-node.ts";
import type { AttributeType } from "../schema/schema.ts";
import { type At, type Draft, refuse } from "./draft.ts";
import { requireNoInstances } from "./guard-data.ts";

export function setValueType(draft: Draft, at: At, attribute: AttributeType, value: CapabilityDeclaration): void {
  const { label, declared } = attribute;
  const old = valueLabelOf(attribute);
  draft.put({ ...declared, value });
  // A redefinition is not compared with the supertype.
  draft.enforce(at, declared.value ? [valueTypesExist] : [valueTypesExist, subtypesKeepValueTypes], [label]);
  const family = draft.family(label);
  for (const subtype of family) {
    const own = draft.catalog.types.get(subtype)?.value?.label ?? value.label;
    if (own === value.label) continue;
    const message = `The subtype \`${subtype}\` has the value type ${own}, so \`${label}\` cannot have ${value.label}.`;
    refuse(at, { code: "value-type-conflict", typedb: "SVL38", message });
  }
  checkAnnotationsOn(draft, at, family);
  if (old !== undefined && old !== value.label)
    requireNoInstances(draft, at, family, "SVL50", "its value type cannot change");
}

export function unsetValueType(draft: Draft, at: At, attribute: AttributeType): void {
  const { label, declared, supertype } = attribute;
  const inherits = supertype && valueLabelOf(supertype) !== undefined;
  const [annotation] = declared.value?.annotations ?? [];
  if (annotation && !inherits) {
    const message = `\`${label}\` needs its value type for @${annotation.name}. Undefine that first.`;
    refuse(at, { code: "annotation-value-type", typedb: "SVL23", message });
  }
  // TypeDB goes on enforcing the annotations, and `value` is the only place for them.
  if (annotation) return;
  draft.put({ ...declared, value: undefined });
  if (!inherits) checkLostValueType(draft, at, label);
}

/** For an attribute that had a value type and now has none. */
export function checkLostValueType(draft: Draft, at: At, label: string): void {
  const family = draft.family(label);
  draft.enforce(at, [concreteAttributesHaveValueTypes], family);
  checkAnnotationsOn(draft, at, family);
  requireNoInstances(draft, at, family, "SVL49", `\`${label}\` must keep its value type`);
}

/** The annotations of these attributes, and of every `owns` of them, must suit their value types. */
function checkAnnotationsOn(draft: Draft, at: At, attributes: ReadonlySet<string>): void {
  const laws = [annotationsSuitValueTypes, rangesAscend, valuesAreDistinct];
  draft.enforce(at, laws, attributes);
  for (const attribute of attributes) {
    draft.enforce(
      at,
      laws,
      draft.catalog.mentioning("owns", attribute),
      (site) => site.capability?.label === attribute,
    );
  }
}
