import { describe, expect, test } from "vitest";
import { fingerprint } from "../compare/fingerprint.ts";
import { schemaOf } from "../testing/push.ts";
import { diffSchemas } from "./diff-schemas.ts";

const diff = (before, after, options) => diffSchemas(schemaOf(before), schemaOf(after), options);
const listed = (...args) => diff(...args).changes.map(({ severity, kind, path }) => `${severity} ${kind} ${path}`);

test("order, comments, defaults and the spelling of literals are no change", () => {
  const before = `attribute w, value double @values(1.0, 2.0); entity box, owns w, plays lid:box; relation lid, relates box @card(1);
    fun all() -> { box }: match $b isa box; return { $b };`;
  const after = `relation lid; lid relates box @card(1..1); entity box, plays lid:box @card(0..); box owns w @card(0..1);
    attribute w, value double @values(2.00, 1.0);
    fun all() -> { box }:
      match $b isa box; # every one
      return { $b };`;
  expect(listed(before, after)).toEqual([]);
  expect(fingerprint(schemaOf(before))).toBe(fingerprint(schemaOf(after)));
});

const N = "attribute n, value integer;";
const R = "relation r, relates x";

test.each([
  ["entity a;", "entity a; entity b, sub a;", ["safe add-type b"]],
  ["entity a; entity b;", "entity a;", ["breaking remove-type b"]],
  ["entity a;", "relation a, relates x;", ["breaking change-kind a"]],
  ["entity a;", "entity a @abstract;", ["warning add-annotation a @abstract"]],
  ["entity a @abstract;", "entity a;", ["safe remove-annotation a @abstract"]],
  ['entity a @doc("x");', 'entity a @doc("y");', ["safe change-annotation a @doc"]],
  [N, "attribute n, value string;", ["breaking change-value-type n"]],
  ["attribute n @independent, value integer;", N, ["breaking remove-annotation n @independent"]],
  [`${N} entity a;`, `${N} entity a, owns n;`, ["safe add-owns a owns n"]],
  [`${N} entity a;`, `${N} entity a, owns n @card(1);`, ["warning add-owns a owns n"]],
  [`${N} entity a;`, `# @default(0)\n${N} entity a, owns n @card(1);`, ["safe add-owns a owns n"]],
  [`${N} entity a, owns n;`, `${N} entity a;`, ["breaking remove-owns a owns n"]],
  [`${N} entity a, owns n;`, `${N} entity a, owns n @card(0..5);`, ["safe add-annotation a owns n @card"]],
  [`${N} entity a, owns n @card(0..5);`, `${N} entity a, owns n;`, ["warning remove-annotation a owns n @card"]],
  [`${N} entity a, owns n;`, `${N} entity a, owns n @unique;`, ["warning add-annotation a owns n @unique"]],
  [
    `${N} entity a, owns n @key;`,
    `${N} entity a, owns n @unique;`,
    ["safe remove-annotation a owns n @key", "safe add-annotation a owns n @unique"],
  ],
  [
    `${N} entity a, owns n @range(1..5);`,
    `${N} entity a, owns n @range(0..);`,
    ["safe change-annotation a owns n @range"],
  ],
  [
    "attribute n, value integer @values(1, 2); entity a, owns n;",
    "attribute n, value integer @values(1); entity a, owns n;",
    ["warning change-annotation n value integer @values"],
  ],
  [
    `${N} entity a; entity b, sub a, owns n;`,
    `${N} entity a, owns n; entity b, sub a;`,
    ["safe add-owns a owns n", "safe move-owns b owns n"],
  ],
  [`${N} entity a, owns n; entity b, sub a;`, `${N} entity a, owns n; entity b;`, ["breaking change-supertype b"]],
  [`${N} entity a, owns n; entity b;`, `${N} entity a, owns n; entity b, sub a;`, ["safe change-supertype b"]],
  [
    `${N} entity a, owns n @key; entity b;`,
    `${N} entity a, owns n @key; entity b, sub a;`,
    ["warning change-supertype b"],
  ],
  [`${R}; entity a, plays r:x;`, `${R}; entity a;`, ["breaking remove-plays a plays r:x"]],
  [`${R};`, `${R}, relates y @card(1);`, ["warning add-relates r relates y"]],
  [
    `${R}; relation s, sub r, relates y as x;`,
    `${R}; relation s, sub r, relates y;`,
    ["safe change-specialisation s relates y"],
  ],
  ["struct s: a value string;", "struct s: a value integer;", ["safe change-struct struct s"]],
  [
    "fun f() -> integer: match let $x = 1; return first $x;",
    "fun f($y: integer) -> integer: match let $x = $y; return first $x;",
    ["breaking change-function fun f"],
  ],
])("%s → %s", (before, after, changes) => {
  expect(listed(before, after)).toEqual(changes);
  expect(fingerprint(schemaOf(before))).not.toBe(fingerprint(schemaOf(after)));
});

test("a change names the saved queries and the functions that it breaks", () => {
  const ages = (
    label,
  ) => `attribute ${label}, value integer; attribute nick, value string; entity person, owns ${label}, owns nick;
    fun ages() -> { ${label} }: match $_ isa person, has ${label} $a; return { $a };`;
  const queries = [
    { path: "queries/ages.tql", text: "match $p isa person, has age $a;" },
    { path: "queries/nicks.tql", text: "match $p isa person, has nick $n;" },
    { path: "queries/never-worked.tql", text: "match $p isa ghost, has age $a;" },
  ];
  const { changes } = diff(ages("age"), `# @renamed-from(age)\n${ages("years")}`, { queries });
  expect(changes.map(({ path, breaks }) => [path, breaks])).toEqual([
    ["years", { queries: ["queries/ages.tql"], functions: ["ages"] }],
    ["fun ages", { queries: [], functions: [] }],
  ]);
});

describe("renames", () => {
  const swap = "# @renamed-from(b)\nentity a;\n# @renamed-from(a)\nentity b;";

  test("a note that the old schema also has is not acted on again", () => {
    expect(diff("entity a; entity b;", swap).renames).toHaveLength(2);
    expect(diff(swap, `${swap} entity c;`).renames).toEqual([]);
  });

  test("a note is stale once both its labels are in use", () => {
    expect(listed("entity a; entity b;", "entity a;\n# @renamed-from(a)\nentity b; entity c;")).toEqual([
      "safe add-type c",
    ]);
  });

  test("likely ones are offered, and not assumed", () => {
    const person = (mail, role, extra) =>
      `attribute ${mail}, value string; ${extra} entity user, owns ${mail}, plays job:${role}; relation job, relates ${role};`;
    const { renames, suggestions } = diff(
      person("mail", "worker", "entity fax;"),
      person("email", "staff", "entity zoo;"),
    );
    expect(renames).toEqual([]);
    expect(suggestions.map(({ from, to, note }) => [from, to, note])).toEqual([
      ["mail", "email", "# @renamed-from(mail)"],
      ["job:worker", "job:staff", "# @renamed-from(worker)"],
    ]);
  });

  test("an accepted suggestion becomes a rename", () => {
    expect(listed("entity a;", "entity b;", { renames: [{ from: "a", to: "b" }] })).toEqual(["breaking rename-type b"]);
  });
});
