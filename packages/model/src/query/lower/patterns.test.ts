import { expect, it } from "vitest";
import { compiled, faultsIn, fixed } from "../test-support.ts";

const kindsIn = (text) => compiled(text).stages[0].block.constraints.map(({ kind }) => kind);

it("breaks statements into constraints", () => {
  expect(kindsIn('match $v has name "Ada";')).toEqual(["compare", "has", "isa"]);
  expect(kindsIn("match visit (host: $h, $v);")).toEqual(["isa", "role-name", "links", "links", "distinct-links"]);
  expect(kindsIn("match let $n = doubled(2) + 1;")).toEqual(["assign", "call", "assign"]);
});

it.each([
  ["match $x isa ferry; $y isa $x;", "category-mismatch: isa $x"],
  ["match $x isa ferry; $t label ferry; $x is $t;", "category-mismatch: $x is $t"],
  ["match entity ferry;", "label-as-subject: ferry"],
  ["match $v isa ferry; $r links (visit:visitor: $v);", "scoped-role-in-links: visit:visitor"],
  ["match $t owns name @key;", "unsupported-feature: @key"],
  ["match let $l = [1, 2];", "unsupported-feature: [1, 2]"],
  ["match $v has name like 3;", "invalid-pattern: 3"],
  ['match $v has name like "[a-";', 'invalid-pattern: "[a-"'],
  ["match $v has launched 2023-02-29;", "invalid-value: 2023-02-29"],
  ["match let $n = abs(1, 2);", "builtin-argument-count: abs(1, 2)"],
  ["match let $n = doubled();", "argument-count: doubled()"],
  ["match let $a, $b = doubled(1);", "result-count: doubled(1)"],
  ["match $v has crew-size $c; let $n = doubled($c);", "attribute-as-value: $c"],
  ["match let $n = 1; match let $n = 2;", "assigns-input: $n"],
])("refuses %s", (text, fault) => {
  expect(faultsIn(text)).toEqual([fault]);
});

it("offers `==` where `has` is given a plain value", () => {
  expect(fixed("match let $n = 3; $v has crew-size $n;")).toBe("match let $n = 3; $v has crew-size == $n;");
});

it("suggests a function", () => {
  expect(fixed("match let $n = dubled(2);")).toBe("match let $n = doubled(2);");
});
