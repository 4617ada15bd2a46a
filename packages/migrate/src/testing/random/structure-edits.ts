import type { TypeKind } from "@typeloom/typeql";
import type { Dice } from "./dice.ts";
import { anyValueType, LITERALS } from "./literals.ts";
import { lineOf, type Marks, rolesIn, typeIn, type World, type WorldRole, type WorldType } from "./world.ts";

/** Changes a world in place. The result may be invalid, in which case it is thrown away. */
export type Edit = (world: World, dice: Dice) => void;

export const ofKind = (world: World, ...kinds: TypeKind[]) => world.types.filter(({ kind }) => kinds.includes(kind));
export const objects = (world: World) => ofKind(world, "entity", "relation");
export const childrenOf = (world: World, type: WorldType) => world.types.filter(({ parent }) => parent === type.id);

const roomy = (dice: Dice): Marks => (dice.chance(0.5) ? { card: "@card(0..)" } : {});

function newRole(dice: Dice): WorldRole {
  // Shared names let a relation move between parents that both have the role.
  return { id: dice.fresh("role#"), name: dice.chance(0.2) ? "member" : dice.fresh("role"), marks: roomy(dice) };
}

export function newType(world: World, dice: Dice, kind: TypeKind, label = dice.fresh(kind.slice(0, 3))): WorldType {
  const type: WorldType = {
    id: dice.fresh("type#"),
    kind,
    label,
    marks: {},
    valueMarks: {},
    owns: {},
    plays: {},
    roles: [],
  };
  if (dice.chance(0.5)) type.parent = dice.pick(ofKind(world, kind))?.id;
  if (dice.chance(0.15)) type.marks.abstract = "@abstract";
  if (kind === "attribute" && !type.parent) type.value = anyValueType(dice);
  if (kind === "relation" && (!type.parent || dice.chance(0.6))) type.roles.push(newRole(dice));
  world.types.push(type);
  return type;
}

export const addType: Edit = (world, dice) => {
  newType(world, dice, dice.pick(["entity", "relation", "attribute"] as const) ?? "entity");
};

export const addOwns: Edit = (world, dice) => {
  const [owner, attribute] = [dice.pick(objects(world)), dice.pick(ofKind(world, "attribute"))];
  if (owner && attribute) owner.owns[attribute.id] = roomy(dice);
};

export const addPlays: Edit = (world, dice) => {
  const [player, found] = [dice.pick(objects(world)), dice.pick(rolesIn(world))];
  if (player && found) player.plays[found.role.id] = {};
};

export const addRole: Edit = (world, dice) => {
  dice.pick(ofKind(world, "relation"))?.roles.push(newRole(dice));
};

export const specialise: Edit = (world, dice) => {
  const found = dice.pick(rolesIn(world).filter(({ relation }) => relation.parent));
  const inherited = found
    ? lineOf(world, found.relation)
        .slice(1)
        .flatMap(({ roles }) => roles)
    : [];
  if (found) found.role.specialises = found.role.specialises && dice.chance(0.7) ? undefined : dice.pick(inherited)?.id;
};

export const addFunction: Edit = (world, dice) => {
  const callee = dice.chance(0.4) ? dice.pick(world.functions) : undefined;
  const type = callee ? typeIn(world, callee.type) : dice.pick(objects(world));
  const having = type && dice.pick(Object.keys(type.owns));
  if (type) world.functions.push({ name: dice.fresh("find"), type: type.id, calls: callee?.name, having });
};

export const removeFunction: Edit = (world, dice) => {
  world.functions.splice(dice.below(world.functions.length), 1);
};

export const addRequired: Edit = (world, dice) => {
  const owner = dice.pick(objects(world));
  const attribute = newType(world, dice, "attribute");
  const value = anyValueType(dice);
  Object.assign(attribute, { parent: undefined, marks: {}, value, fill: dice.pick(LITERALS[value]) });
  if (owner) owner.owns[attribute.id] = { card: "@card(1..1)" };
};

/** Copies what `from` declares to a type that would otherwise lose it. */
export function handDown(from: WorldType, to: WorldType): void {
  to.owns = { ...structuredClone(from.owns), ...to.owns };
  to.plays = { ...structuredClone(from.plays), ...to.plays };
  to.value ??= from.value;
}

export function remove(world: World, dice: Dice, type: WorldType): void {
  world.types = world.types.filter((other) => other !== type);
  for (const child of childrenOf(world, type)) {
    child.parent = type.parent;
    if (dice.chance(0.7)) handDown(type, child);
    if (dice.chance(0.5)) child.roles.push(...type.roles.splice(0));
  }
}

export const removeType: Edit = (world, dice) => {
  const type = dice.pick(world.types);
  if (type) remove(world, dice, type);
};

export const removeCapability: Edit = (world, dice) => {
  const type = dice.pick(objects(world));
  const side = dice.pick(["owns", "plays", "roles"] as const);
  if (!type || !side) return;
  if (side === "roles") type.roles.splice(dice.below(type.roles.length), 1);
  else delete type[side][dice.pick(Object.keys(type[side])) ?? ""];
};

export const changeKind: Edit = (world, dice) => {
  const type = dice.pick(world.types);
  if (!type) return;
  remove(world, dice, type);
  newType(world, dice, type.kind === "entity" ? "relation" : "entity", type.label);
};
