import { isValueType } from "@typeloom/typeql";
import type { Dice } from "./dice.ts";
import { anyValueMark } from "./literals.ts";
import { type Edit, objects, ofKind } from "./structure-edits.ts";
import { lineOf, type Marks, rolesIn, typeIn, type World, type WorldType } from "./world.ts";

function toggle(marks: Marks, dice: Dice, [name, text]: readonly [string, string]): void {
  if (name in marks && (marks[name] === text || dice.chance(0.3))) delete marks[name];
  else marks[name] = text;
}

function anyCard(dice: Dice): [string, string] {
  return ["card", `@card(${dice.pick(["0..1", "0..2", "0..", "0..", "1..1", "1..", "1..3", "2.."])})`];
}

function anyWords(dice: Dice): [string, string] {
  const text = `"${dice.fresh("words ")}; \\"quoted\\""`;
  return dice.chance(0.5) ? ["doc", `@doc(${text})`] : ["meta", `@meta("key", ${text})`];
}

function valueMarkFor(world: World, dice: Dice, attribute: WorldType | undefined) {
  const value = attribute && lineOf(world, attribute).find((type) => type.value)?.value;
  return value && isValueType(value) && !attribute.fill ? { value, mark: anyValueMark(dice, value) } : undefined;
}

export const markType: Edit = (world, dice) => {
  const type = dice.pick(world.types);
  const flag = type?.kind === "attribute" && dice.chance(0.6) ? "independent" : "abstract";
  if (type) toggle(type.marks, dice, dice.chance(0.8) ? [flag, `@${flag}`] : anyWords(dice));
};

export const markValue: Edit = (world, dice) => {
  const attribute = dice.pick(ofKind(world, "attribute"));
  const found = valueMarkFor(world, dice, attribute);
  if (!attribute || !found) return;
  toggle(attribute.valueMarks, dice, found.mark);
  const isInherited = lineOf(world, attribute)
    .slice(1)
    .some(({ value }) => value);
  attribute.value = isInherited && Object.keys(attribute.valueMarks).length === 0 ? undefined : found.value;
};

export const markOwns: Edit = (world, dice) => {
  const owner = dice.pick(objects(world));
  // Picking an inherited one declares it again, which is valid with a narrowing annotation.
  const id = owner && dice.pick(lineOf(world, owner).flatMap(({ owns }) => Object.keys(owns)));
  if (!owner || !id) return;
  const marks = owner.owns[id] ?? {};
  owner.owns[id] = marks;
  const valueMark = valueMarkFor(world, dice, typeIn(world, id))?.mark ?? anyWords(dice);
  const choices = [
    anyCard(dice),
    anyCard(dice),
    ["key", "@key"],
    ["unique", "@unique"],
    valueMark,
    anyWords(dice),
  ] as const;
  const mark = dice.pick(choices) ?? valueMark;
  for (const clash of mark[0] === "key" ? ["card", "unique"] : ["card", "unique"].includes(mark[0]) ? ["key"] : []) {
    delete marks[clash];
  }
  toggle(marks, dice, mark);
};

export const markPlays: Edit = (world, dice) => {
  const marks = dice.pick(objects(world).flatMap(({ plays }) => Object.values(plays)));
  if (marks) toggle(marks, dice, dice.chance(0.8) ? anyCard(dice) : anyWords(dice));
};

export const markRole: Edit = (world, dice) => {
  const marks = dice.pick(rolesIn(world))?.role.marks;
  const choices = [anyCard(dice), anyCard(dice), ["abstract", "@abstract"], anyWords(dice)] as const;
  if (marks) toggle(marks, dice, dice.pick(choices) ?? anyCard(dice));
};
