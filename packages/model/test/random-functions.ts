import type { Schema } from "../src/index.ts";
import type { RandomSchemas } from "./random-schemas.ts";

const NAMES = ["near", "far", "linked", "sized"];

/** A function whose verdict hangs on the schema around it, and is mostly good for the schema given. */
export function randomFunction(random: RandomSchemas, schema: Schema, name = random.pick(NAMES)): string {
  const objects = [...schema.entities.values(), ...schema.relations.values()];
  const capable = objects.filter(({ owns, plays }) => owns.size + plays.size > 0);
  const subject = random.pick(capable.length > 0 ? capable : objects);
  const label = subject?.label ?? "item";
  const attribute = random.pick([...(subject?.owns.keys() ?? [])]) ?? "code";
  const role = random.pick([...(subject?.plays.values() ?? [])])?.role;
  const valueType = schema.attributes.get(attribute)?.valueType ?? "string";
  const [result, patterns] = random.pick([
    [label, `$y isa ${label};`],
    [label, `$y isa! ${label};`],
    [attribute, "$x has $y;"],
    [label, `$y has ${attribute} $a;`],
    [label, `$y isa ${label}, has ${attribute} $a; $a > 1;`],
    [valueType, `$x has ${attribute} $a; let $y = $a;`],
    [attribute, `$x has ${attribute} $a; $y == $a;`],
    [attribute, `$y isa $t; $t value ${valueType};`],
    [label, "$y isa $t; entity $t;"],
    [label, `(${role?.name ?? "source"}: $y);`],
    [role?.relation.label ?? "link", "$y links ($x);"],
    [label, `$y isa $t; $t sub! ${label};`],
    [label, `let $y in ${random.pick(NAMES)}($x);`],
    [label, `let $y in ${random.pick(NAMES)}($x); $y has $a;`],
    [label, `$y isa ${label}; not { let $z in ${random.pick(NAMES)}($y); };`],
  ]);
  return `fun ${name}($x: ${label}) -> { ${result} }: match $x isa ${label}; ${patterns} return { $y };`;
}

export function randomFunctions(random: RandomSchemas, schema: Schema): string[] {
  return NAMES.map((name) => randomFunction(random, schema, name));
}
