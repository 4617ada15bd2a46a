import { emptySchema } from "@typeloom/model";
import { expect, test } from "vitest";
import { schemaOf } from "../testing/push.ts";
import { planMigration, planReverse } from "./plan-migration.ts";

const plan = (before, after, options) => planMigration(schemaOf(before), schemaOf(after), options);
const queries = ({ steps }) => steps.map(({ query }) => query?.replace(/\s+/g, " "));

const PERSON = "attribute name, value string; entity person, owns name";

test("a first schema is one define", () => {
  const first = planMigration(emptySchema, schemaOf(`entity child, sub person; ${PERSON} @key;`));
  expect(queries(first)).toEqual([
    "define attribute name, value string; entity person, owns name @key; entity child, sub person;",
  ]);
  expect(first).toMatchObject({ hazards: [], checks: [], irreversible: [] });
});

test("a plan is plain data", () => {
  const planned = plan(
    `${PERSON};`,
    "attribute name, value integer @range(0..9007199254740993); entity person, owns name @key;",
  );
  expect(JSON.parse(JSON.stringify(planned))).toStrictEqual(planned);
});

test("define or redefine depends on what the old schema spells out", () => {
  expect(queries(plan(`${PERSON};`, `${PERSON} @card(0..2);`))).toEqual(["define person owns name @card(0..2);"]);
  expect(queries(plan(`${PERSON} @card(0..1);`, `${PERSON} @card(0..2);`))).toEqual([
    "redefine person owns name @card(0..2);",
  ]);
  expect(queries(plan(`${PERSON} @card(0..1);`, `${PERSON};`))).toEqual([]);
});

test("only a cycle of renames needs a spare label", () => {
  const renames = (...pairs) => ({ renames: pairs.map(([from, to]) => ({ from, to })) });
  expect(queries(plan("entity a; entity b;", "entity b; entity c;", renames("ab", "bc")))).toEqual([
    "redefine b label c;",
    "redefine a label b;",
  ]);
  expect(queries(plan("entity a; entity b;", "entity a; entity b;", renames("ab", "ba")))).toHaveLength(3);
});

test("inserting a supertype touches no data", () => {
  const planned = plan(
    `${PERSON}; entity nurse, sub person;`,
    `${PERSON}; entity staff, sub person; entity nurse, sub staff;`,
  );
  expect(queries(planned)).toEqual(["define entity staff, sub person;", "redefine nurse sub staff;"]);
});

test("a required attribute asks for a default, and takes one from the caller", () => {
  const [before, after] = ["entity person; entity child, sub person;", `${PERSON} @card(1); entity child, sub person;`];
  expect(plan(before, after).missingDefaults).toEqual([
    { owner: "person", attribute: "name", valueType: "string", unique: false },
  ]);

  const filled = plan(before, after, { defaults: [{ owner: "person", attribute: "name", literal: '"?"' }] });
  expect(filled).toMatchObject({
    missingDefaults: [],
    checks: [],
    hazards: [{ name: "rewrites-data", needsAllowing: false }],
  });
});

test("the reverse undoes renames, and the plan says what cannot come back", () => {
  const [before, after] = [schemaOf(`${PERSON};`), schemaOf("# @renamed-from(person)\nentity human;")];
  const forward = planMigration(before, after);
  expect(forward.irreversible).toEqual(["values of `name`"]);
  expect(queries(planReverse(before, after, forward))).toEqual([
    "redefine human label person;",
    "define attribute name, value string; person owns name;",
  ]);
});

test.each([
  [
    "bad-default",
    'entity a,\n# @default("x")\nowns n @card(1); attribute n, value integer;',
    /is `"x"`, which is not of type integer/,
  ],
  [
    "bad-default",
    "entity a,\n# @default(7)\nowns n @card(1) @range(0..5); attribute n, value integer;",
    /`@range` does not allow/,
  ],
  [
    "bad-default",
    "entity a,\n# @default(1; insert $x isa a)\nowns n @card(1); attribute n, value integer;",
    /cannot be read/,
  ],
  [
    "bad-rename",
    "# @renamed-from(a)\nentity b;\n# @renamed-from(a)\nentity c;",
    /`a` cannot be renamed to `b` and `c`/,
  ],
  ["reserved-label", "entity a; entity typeloom-x;", /Rename `typeloom-x`/],
])("%s: %s", (code, after, message) => {
  expect(() => plan("entity a;", after)).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});
