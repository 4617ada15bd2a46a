import { type RelationType, type RoleType, type Schema, subtypesOf, supertypesOf } from "@typeloom/model";
import { assignNames, type Style } from "./naming.ts";

/** The names of types, as fields and collections, and of roles. They share one space. */
export interface MemberNames {
  type(label: string): string;
  role(role: RoleType): string;
}

export function nameMembers(schema: Schema, style: Style): MemberNames {
  const stems = new Map<RoleType, string>();
  for (const role of schema.roles.values()) stems.set(role, stemOf(role, schema));
  const nameOf = assignNames([...schema.types.keys(), ...stems.values()], style);
  return { type: nameOf, role: (role) => nameOf(stems.get(role) ?? role.name) };
}

/** A role gives way to an attribute or a relation of the same label that would be a field of the same row. */
function stemOf(role: RoleType, schema: Schema): string {
  const rival = schema.types.get(role.name);
  if (!rival || rival.kind === "entity") return role.name;
  const relations = hierarchyOf(role.relation);
  const isField = (relation: RelationType) =>
    rival.kind === "attribute"
      ? relation.owns.has(rival.label)
      : [...relation.plays.values()].some((plays) => hierarchyOf(plays.role.relation).includes(rival));
  if (!relations.some(isField)) return role.name;
  let stem = `${role.name}-role`;
  while (schema.types.has(stem) || relations.some((relation) => relation.relates.has(stem))) stem += "-role";
  return stem;
}

function hierarchyOf(relation: RelationType): RelationType[] {
  const root = supertypesOf(relation).at(-1) ?? relation;
  return [root, ...subtypesOf(root)];
}
