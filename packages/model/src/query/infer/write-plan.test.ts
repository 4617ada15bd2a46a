import { expect, it } from "vitest";
import { columnTypes, compiled, faultsIn, fixed } from "../test-support.ts";

it("turns an insert into things and connections, with each role resolved", () => {
  const [, { writes }] = compiled(
    "match $b isa barge; insert $t isa tug, has name 'Ada'; tow (puller: $t, load: $b);",
  ).stages;
  expect(writes).toMatchObject([
    {
      requires: [],
      things: [
        { type: { label: "tug" }, value: undefined },
        { type: { label: "name" }, value: { value: { value: "Ada" } } },
        { type: { label: "tow" } },
      ],
      connections: [{ kind: "has" }, { role: { label: "tow:puller" } }, { role: { label: "tow:load" } }],
    },
  ]);
});

it("runs a `try` only for rows that bind its variables", () => {
  const { stages } = compiled("match $v isa tug; try { $v has tag $t; }; delete try { has $t of $v; };");
  expect(stages[1].writes.map(({ requires }) => requires)).toEqual([[], [0, 1]]);
});

it("gives an inserted variable its exact type, and one that is put its subtypes too", () => {
  expect(columnTypes("insert $n isa name 'Ada';")).toEqual({ n: "name" });
  expect(columnTypes("put $n isa name 'Ada';")).toEqual({ n: "name nickname" });
});

it("trusts the latest `match` about which owners meet which attributes", () => {
  expect(faultsIn("match $x has $a; delete has $a of $x;")).toEqual([]);
  expect(faultsIn("match $x has $a; match $y isa ferry; delete has $a of $x;")).toEqual([
    "impossible-write: has $a of $x",
  ]);
});

it.each([
  ["insert $v isa vessel;", "abstract-instance: isa vessel"],
  ["insert $v isa ferry, has crew-size 1 + 1;", "expression-in-write: 1 + 1"],
  ["insert $v isa ferry; not { $v has name 'a'; };", "illegal-write: not { $v has name 'a'; }"],
  ["insert $v has name 'a';", "unbound-in-write: $v"],
  ["insert $v isa $t;", "missing-type: isa $t"],
  ["insert $n isa name;", "missing-value: isa name"],
  ["insert $v isa ferry, has crew-size > 3;", "missing-value: > 3"],
  ["insert $t isa tug; escort ($t);", "ambiguous-role: $t"],
  ["insert $t isa tug; tow (guide: $t);", "impossible-pattern: guide: $t"],
  ["match $v isa ferry; insert $v isa ferry;", "isa-on-input: isa ferry"],
  ["match $v isa vessel; insert $v has crew-size 3;", "impossible-write: has crew-size 3"],
  ["match $v isa tug; try { $v has tag $t; }; delete has $t of $v;", "optional-outside-try: has $t of $v"],
  ["match $v isa ferry; update $v has tag 'a';", "update-cardinality: has tag 'a'"],
  ["match $v isa ferry; update $w has name 'a';", "unavailable-variable: $w"],
  ["match $v isa ferry; update $v isa ferry;", "illegal-write: isa ferry"],
  ["match $t label ferry; delete $t;", "category-mismatch: $t"],
])("refuses %s", (text, fault) => {
  expect(faultsIn(text)).toEqual([fault]);
});

it("offers to drop the type before an attribute that exists", () => {
  expect(fixed("match $t isa tag; insert $v isa ferry, has tag $t;")).toBe(
    "match $t isa tag; insert $v isa ferry, has $t;",
  );
});
