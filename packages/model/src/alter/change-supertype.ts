import { abstractTypesHaveAbstractSupertypes } from "../rules/laws/abstract-types-have-abstract-supertypes.ts";
import { concreteRelationsHaveRoles } from "../rules/laws/concrete-relations-have-roles.ts";
import { hierarchiesHaveNoCycles } from "../rules/laws/hierarchies-have-no-cycles.ts";
import { roleNamesAreUnique } from "../rules/laws/role-names-are-unique.ts";
import { subtypesNarrowLimits } from "../rules/laws/subtypes-narrow-limits.ts";
import { supertypesExist } from "../rules/laws/supertypes-exist.ts";
import type { CapabilityDeclaration } from "../schema/declarations.ts";
import { valueLabelOf } from "../schema/graph/attribute-node.ts";
import { subtypesOf } from "../schema/hierarchy.ts";
import type { AttributeType, RelationType, RoleType, SchemaType } from "../schema/schema.ts";
import { isOnType } from "./change-annotations.ts";
import { checkLostValueType } from "./change-value-type.ts";
import { type At, type Draft, refuse } from "./draft.ts";
import { requireDataStillFits, requireNoInstances } from "./guard-data.ts";

/** Sets, replaces or removes a type's `sub`. */
export function changeSupertype(draft: Draft, at: At, type: SchemaType, sub: CapabilityDeclaration | undefined): void {
  const { label } = type;
  if (type.kind === "relation") checkSpecialisationsSurvive(draft, at, type, sub);
  const held = type.kind === "attribute" ? { value: valueLabelOf(type), independent: type.independent } : undefined;

  draft.put({ ...type.declared, sub });
  draft.enforce(at, [supertypesExist, hierarchiesHaveNoCycles], [label]);
  draft.enforce(at, [abstractTypesHaveAbstractSupertypes], [label], isOnType);

  const moved = draft.schema.type(label);
  if (moved?.kind === "attribute" && held) checkMovedAttribute(draft, at, moved, held);
  else requireDataStillFits(draft, at, label, "SVL52");
  if (type.kind === "relation") draft.enforce(at, sub ? [roleNamesAreUnique] : [], draft.family(label));
  if (type.kind === "relation" && !sub) draft.enforce(at, [concreteRelationsHaveRoles], [label]);
}

function checkMovedAttribute(
  draft: Draft,
  at: At,
  attribute: AttributeType,
  held: { value: string | undefined; independent: boolean },
): void {
  const { label, supertype } = attribute;
  const inherited = supertype && valueLabelOf(supertype);
  if (held.value !== undefined && inherited !== undefined && held.value !== inherited) {
    const message = `\`${label}\` has the value type ${held.value}, and its new supertype has ${inherited}.`;
    refuse(at, { code: "value-type-conflict", typedb: "SVL9", message });
  }
  if (held.value !== undefined && valueLabelOf(attribute) === undefined) checkLostValueType(draft, at, label);
  if (held.independent && !attribute.independent) {
    const dependent = [attribute, ...subtypesOf(attribute)]
      .filter((type) => !type.independent)
      .map((type) => type.label);
    requireNoInstances(draft, at, dependent, "SVL45", "it cannot lose the @independent that it inherits");
  }
  // Only the attribute itself is compared: its subtypes wait for the commit, and its owners are never looked at.
  draft.enforce(at, [subtypesNarrowLimits], [label]);
  for (const owner of supertype ? attribute.owners : []) {
    const [own, above] = [label, supertype?.label ?? ""].map((owned) => owner.owns.get(owned)?.declared);
    if (!own || !above || own.list === above.list) continue;
    const message = `\`${owner.label}\` owns only one of \`${label}\` and \`${above.label}\` as a list.`;
    refuse(at, { code: "list-mismatch", typedb: "SVL18", message });
  }
}

/** Every role that the relation or its subtypes specialise from above must be on offer from the new supertype. */
function checkSpecialisationsSurvive(
  draft: Draft,
  at: At,
  relation: RelationType,
  sub: CapabilityDeclaration | undefined,
): void {
  if (!relation.supertype) return;
  const { schema } = draft;
  const offers = (holder: RelationType | undefined, role: RoleType) => {
    const relates = holder?.relates.get(role.name);
    return relates?.role === role && !relates.specialised;
  };
  const supertype = sub && schema.typeOfKind("relation", sub.label);
  for (const member of [relation, ...subtypesOf(relation)]) {
    // TypeDB looks two levels up, so a relation that specialises an already specialising role cannot move at all.
    const needed = schema
      .declaredRoles(member)
      .flatMap(({ supertype: role }) => [role ?? [], role?.supertype ?? []].flat());
    for (const role of needed) {
      const comesFromAbove = member === relation || (role.relation !== relation && offers(relation, role));
      if (!comesFromAbove || offers(supertype, role)) continue;
      const message = `\`${member.label}\` specialises \`${role.label}\`, which it would no longer inherit. Undefine the \`as\` first.`;
      refuse(at, { code: "role-not-inherited", typedb: "SVL16", message });
    }
  }
}
