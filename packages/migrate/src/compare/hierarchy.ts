import { type RelationType, type RoleType, type SchemaType, subtypesOf, supertypesOf } from "@typeloom/model";

type Typed = SchemaType | RoleType;

// A type's relatives are of its own kind, which the model's types say only for one kind at a time.

/** The type and its supertypes, nearest first. */
export function lineage<Type extends Typed>(type: Type): Type[] {
  return type.supertype ? [type, ...(supertypesOf<Typed>(type) as Type[])] : [type];
}

/** The type and its subtypes, each before its own subtypes. */
export function subtree<Type extends Typed>(type: Type): Type[] {
  return type.subtypes.length > 0 ? [type, ...(subtypesOf<Typed>(type) as Type[])] : [type];
}

export function depthOf(type: Typed): number {
  return supertypesOf<Typed>(type).length;
}

export function rootOf<Type extends Typed>(type: Type): Type {
  return lineage(type).at(-1) ?? type;
}

export function declaredRoles(relation: RelationType): RoleType[] {
  return [...relation.relates.values()].map(({ role }) => role).filter((role) => role.relation === relation);
}

/** Declared or inherited, without those that were specialised away. */
export function visibleRoles(relation: RelationType): Map<string, RoleType> {
  const visible = [...relation.relates].filter(([, relates]) => !relates.specialised);
  return new Map(visible.map(([name, { role }]) => [name, role]));
}
