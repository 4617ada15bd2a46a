import {
  type Gesture,
  isSubtypeOf,
  type ObjectType,
  type RelationType,
  type Schema,
  type SchemaType,
} from "@typeloom/model";
import type { Port } from "@/features/canvas/view/diagram-context.ts";
import type { Choice } from "./overlay.ts";

/** What a drag from one port to another can mean, likeliest first. */
export function connectionChoices(schema: Schema, from: Port, to: Port): Choice[] {
  const [source, target] = [schema.types.get(from.label), schema.types.get(to.label)];
  if (!source || !target) return [];
  if (from.role) return [plays(target, source, from.role)];
  if (to.role) return [plays(source, target, to.role)];
  if (source.kind === "attribute" && target.kind === "attribute") return subtyping(source, target);
  if (source.kind === "attribute") return [owns(target, source)];
  if (target.kind === "attribute") return [owns(source, target)];
  return [
    ...subtyping(source, target),
    ...(target.kind === "relation" ? roles(target, source) : []),
    ...(source.kind === "relation" ? roles(source, target) : []),
    ...(source.kind === "entity" && target.kind === "entity" ? [newRelation(source, target)] : []),
  ];
}

function plays({ label }: SchemaType, relation: SchemaType, role: string): Choice {
  return { title: `${label} plays ${relation.label}:${role}`, gestures: [addPlays(label, relation.label, role)] };
}

function owns({ label }: SchemaType, { label: attribute }: SchemaType): Choice {
  return {
    title: `${label} owns ${attribute}`,
    gestures: [{ kind: "add-owns", label, attribute, valueType: "string" }],
  };
}

function subtyping(source: SchemaType, target: SchemaType): Choice[] {
  if (source.kind !== target.kind || isSubtypeOf(target, source) || source.supertype === target) return [];
  const gestures: Gesture[] = [{ kind: "set-supertype", label: source.label, supertype: target.label }];
  return [{ title: `Make ${source.label} a subtype of ${target.label}`, gestures }];
}

function roles(relation: RelationType, player: ObjectType): Choice[] {
  const open = [...relation.relates.values()].filter(
    ({ role, abstract }) => !abstract && !player.plays.has(role.label),
  );
  return [
    ...open.map(({ role }) => plays(player, relation, role.name)),
    {
      title: `New role in ${relation.label} for ${player.label}…`,
      asks: "Name of the role",
      initial: player.label,
      gesturesFor: (role) => addRole(relation.label, role, player.label),
    },
  ];
}

function newRelation(source: ObjectType, target: ObjectType): Choice {
  return {
    title: `New relation between ${source.label} and ${target.label}…`,
    asks: "Name of the relation",
    initial: "",
    gesturesFor: (label) => [
      { kind: "create-type", typeKind: "relation", label },
      ...addRole(label, source.label, source.label),
      ...addRole(label, target.label, target.label),
    ],
  };
}

function addRole(relation: string, role: string, player: string): Gesture[] {
  return [{ kind: "add-role", label: relation, role }, addPlays(player, relation, role)];
}

function addPlays(label: string, relation: string, role: string): Gesture {
  return { kind: "add-plays", label, role: `${relation}:${role}` };
}
