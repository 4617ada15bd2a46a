import { checkSchema, type Schema } from "@typeloom/model";
import { hasErrors } from "@typeloom/typeql";
import type { Facts } from "../facts.ts";
import * as annotations from "./annotation-edits.ts";
import { randomFacts } from "./data.ts";
import { type Dice, diceFrom } from "./dice.ts";
import { expectedFacts, isAmbiguous } from "./expected-facts.ts";
import { fits, suits } from "./fits.ts";
import * as moves from "./moving-edits.ts";
import * as structure from "./structure-edits.ts";
import { printWorld, tidy, type World } from "./world.ts";

export interface Scenario {
  /** Both without `define`. */
  readonly before: string;
  readonly after: string;
  readonly facts: Facts;
  /** What the migration must leave, or nothing when it must be refused. */
  readonly expected: Facts | undefined;
  /** An edit left a default that its attribute no longer accepts, which is refused even if no instance needs it. */
  readonly hasBadDefault: boolean;
  readonly nativeRenames: boolean;
}

const { addType, addOwns, addPlays, addRole, specialise, addFunction } = structure;
const { markType, markValue, markOwns, markPlays, markRole } = annotations;
const MARKS = [markType, markValue, markOwns, markPlays, markRole, markOwns];
const CONNECT = [addOwns, addOwns, addOwns, addPlays, addPlays, addPlays, addRole, specialise, markType];
const ALL = [
  ...[moves.renameType, moves.renameRole, moves.changeParent, moves.invertHierarchy, moves.insertSupertype],
  ...[moves.pullUp, moves.pushDown, moves.moveRole, moves.changeValueType, moves.moveValueType],
  ...MARKS,
  ...[moves.renameType, moves.changeParent, moves.changeParent, structure.removeType, structure.removeCapability],
  ...[addType, addOwns, addPlays, addRole, specialise, addFunction],
  ...[structure.removeFunction, structure.addRequired, structure.changeKind],
];

function schemaIfValid(text: string): Schema | undefined {
  const { schema, diagnostics } = checkSchema([{ path: "schema.tql", text: `define\n${text}` }]);
  return hasErrors(diagnostics) ? undefined : schema;
}

/** TypeQL would read two roles of one name as one role, and the world would no longer describe its schema. */
function isWellFormed({ types }: World): boolean {
  return types.length > 0 && types.every(({ roles }) => new Set(roles.map(({ name }) => name)).size === roles.length);
}

/** Makes up to `count` edits, each leaving a valid schema that `accepts` agrees to. */
function evolve(
  start: World,
  dice: Dice,
  edits: readonly structure.Edit[],
  count: number,
  accepts: (world: World, schema: Schema) => boolean = () => true,
): World {
  let world = start;
  for (let made = 0, tries = 0; made < count && tries < count * 6; tries++) {
    const edited = structuredClone(world);
    dice.pick(edits)?.(edited, dice);
    tidy(edited);
    const text = printWorld(edited);
    const schema = text !== printWorld(world) && isWellFormed(edited) && schemaIfValid(text);
    if (!schema || !accepts(edited, schema)) continue;
    world = edited;
    made++;
  }
  return world;
}

function schemaOfWorld(world: World): Schema {
  const schema = schemaIfValid(printWorld(world));
  if (!schema) throw new Error("Only valid worlds are kept.");
  return schema;
}

/** A random schema with random data, and up to ten edits. One in six may make edits that the data does not fit. */
export function randomScenario(seed: number): Scenario {
  const dice = diceFrom(seed);
  const types = evolve({ types: [], functions: [] }, dice, [addType], 7 + dice.below(7));
  const loose = evolve(types, dice, CONNECT, 12 + dice.below(10));
  const facts = randomFacts(schemaOfWorld(loose), dice);
  const isIndependent = (schema: Schema, label: string) => schema.attributes.get(label)?.independent;
  const keepsFacts = (_: World, schema: Schema) =>
    fits(schema, facts) && facts.values.every(({ owner, attribute }) => owner || isIndependent(schema, attribute));
  const before = evolve(loose, dice, [...MARKS, addFunction], dice.below(10), keepsFacts);

  const mayMisfit = dice.chance(1 / 6);
  const after = evolve(before, dice, ALL, 1 + dice.below(10), (world, schema) => {
    return !isAmbiguous(before, world) && (mayMisfit || fits(schema, expectedFacts(before, world, schema, facts)));
  });
  const schema = schemaOfWorld(after);
  const expected = expectedFacts(before, after, schema, facts);
  return {
    before: printWorld(before),
    after: printWorld(after, before),
    facts,
    expected: fits(schema, expected) ? expected : undefined,
    hasBadDefault: after.types.some(({ label, fill }) => fill !== undefined && !suits(schema, label, fill)),
    nativeRenames: dice.chance(0.8),
  };
}
