import { anyValueType } from "./literals.ts";
import { childrenOf, type Edit, handDown, newType, objects, ofKind, remove } from "./structure-edits.ts";
import { lineOf, rolesIn, typeIn } from "./world.ts";

export const renameType: Edit = (world, dice) => {
  const type = dice.pick(world.types);
  const other = type && dice.pick(ofKind(world, type.kind).filter((one) => one !== type));
  if (!type) return;
  const { label } = type;
  const way = dice.below(6);
  type.label = other && way < 3 ? other.label : dice.fresh("renamed");
  if (other && way === 0) other.label = label;
  if (other && way === 1) other.label = dice.fresh("renamed");
  if (other && way === 2) remove(world, dice, other);
  if (way === 3) newType(world, dice, type.kind, label);
};

export const renameRole: Edit = (world, dice) => {
  const found = dice.pick(rolesIn(world));
  const other = found && dice.pick(lineOf(world, found.relation).flatMap(({ roles }) => roles));
  if (!found) return;
  if (other && other !== found.role && dice.chance(0.5)) [found.role.name, other.name] = [other.name, found.role.name];
  else found.role.name = dice.fresh("part");
};

export const changeParent: Edit = (world, dice) => {
  const type = dice.pick(world.types);
  if (!type) return;
  const line = lineOf(world, type);
  if (dice.chance(0.6)) for (const above of line.slice(1)) handDown(above, type);
  type.parent = dice.chance(0.7) ? dice.pick(ofKind(world, type.kind))?.id : undefined;
  if (type.kind === "attribute") type.value = type.parent ? undefined : line.find(({ value }) => value)?.value;
};

/** Turns a subtype into its own parent's supertype. */
export const invertHierarchy: Edit = (world, dice) => {
  const child = dice.pick(world.types.filter(({ parent }) => parent));
  const parent = typeIn(world, child?.parent);
  if (!child || !parent) return;
  [child.parent, parent.parent] = [parent.parent, child.id];
  [child.value, parent.value] = [parent.value, child.value];
  [child.owns, parent.owns] = [{ ...child.owns, ...parent.owns }, {}];
};

export const insertSupertype: Edit = (world, dice) => {
  const type = dice.pick(world.types);
  if (!type) return;
  const above = newType(world, dice, type.kind);
  Object.assign(above, {
    parent: type.parent,
    value: undefined,
    marks: dice.chance(0.6) ? { abstract: "@abstract" } : {},
  });
  if (!type.parent && (!above.marks.abstract || dice.chance(0.7))) [above.value, type.value] = [type.value, undefined];
  type.parent = above.id;
};

export const pullUp: Edit = (world, dice) => {
  const child = dice.pick(objects(world).filter(({ parent }) => parent));
  const parent = typeIn(world, child?.parent);
  const side = dice.pick(["owns", "plays"] as const) ?? "owns";
  const [id, marks] = dice.pick(Object.entries(child?.[side] ?? {})) ?? [];
  if (!parent || !id || !marks) return;
  parent[side][id] = marks;
  for (const sibling of childrenOf(world, parent)) delete sibling[side][id];
};

export const pushDown: Edit = (world, dice) => {
  const parent = typeIn(world, dice.pick(objects(world))?.parent);
  const side = dice.pick(["owns", "plays"] as const) ?? "owns";
  const [id, marks] = dice.pick(Object.entries(parent?.[side] ?? {})) ?? [];
  if (!parent || !id || !marks) return;
  delete parent[side][id];
  for (const child of childrenOf(world, parent)) if (dice.chance(0.85)) child[side][id] = { ...marks };
};

export const moveRole: Edit = (world, dice) => {
  const found = dice.pick(rolesIn(world));
  const relatives = found ? [typeIn(world, found.relation.parent), ...childrenOf(world, found.relation)] : [];
  const to = dice.pick(relatives.filter((relative) => relative !== undefined));
  if (!found || !to) return;
  found.relation.roles = found.relation.roles.filter((role) => role !== found.role);
  to.roles.push(found.role);
};

export const changeValueType: Edit = (world, dice) => {
  const top = dice.pick(ofKind(world, "attribute").filter(({ value }) => value));
  const value = anyValueType(dice);
  const changed = world.types.filter((type) => top && lineOf(world, type).includes(top));
  for (const type of changed) {
    Object.assign(type, { value: type === top ? value : undefined, valueMarks: {}, fill: undefined });
    for (const { owns } of world.types) for (const name of ["regex", "range", "values"]) delete owns[type.id]?.[name];
  }
};

/** From an abstract attribute to its subtypes, or back. */
export const moveValueType: Edit = (world, dice) => {
  const parent = dice.pick(ofKind(world, "attribute").filter(({ marks }) => marks.abstract));
  const children = parent ? childrenOf(world, parent) : [];
  if (!parent) return;
  const value = parent.value ?? children[0]?.value;
  for (const child of children) child.value = parent.value ? value : undefined;
  parent.value = parent.value ? undefined : value;
};
