import { expect, it } from "vitest";
import { check, forRandomSchemas } from "../../test/support.ts";
import { printSchema, readSchema } from "../index.ts";

const TEXT = `define

struct point:
  x value double,
  z value double?;

attribute name, value string @regex("^\\w \\"x\\"$");
attribute size @independent, value decimal @range(0.5dec..);

# Somebody.
#
# Anybody.
# @renamed-from(human)
entity person @meta("k", "a\\\\b"),
  # @default("?")
  owns name @key,
  plays tie:member;

relation tie @abstract,
  relates member[] @distinct;

relation job, sub tie,
  relates worker[] as member[];

# Everybody.
fun people() -> { person }:
  match $p isa person; # as written
  return { $p };
`;

it("prints what it read", () => {
  expect(printSchema(readSchema(TEXT))).toBe(TEXT);
});

it("can leave out documentation and metadata", () => {
  expect(printSchema(readSchema(TEXT), { comments: false })).toBe(TEXT.replace(/^ *#.*\n/gm, ""));
});

it("gives text that declares the same types", () => {
  const declarations = ({ types }) => [...types.values()].map(({ declared }) => declared);
  forRandomSchemas(100, (random) => {
    const { schema } = check(random.definitions().join("\n"));
    expect(declarations(check(printSchema(schema).slice("define".length)).schema)).toEqual(declarations(schema));
  });
});
