import { expect, it } from "vitest";
import { columnTypes, compiled, faultsIn, fixed } from "../test-support.ts";

it("keeps a variable inside the one branch or negation that binds it", () => {
  expect(columnTypes("match $v isa ferry; not { $v has name $n; };")).toEqual({ v: "ferry" });
  expect(columnTypes("match { $v isa ferry, has name $n; } or { $v isa tug; };")).toEqual({ v: "ferry tug" });
});

it("makes what a `try` binds optional", () => {
  expect(columnTypes("match $v isa ferry; try { $v has tag $t; };")).toEqual({ v: "ferry", "t?": "tag" });
});

it("tells each nested pattern's inputs from what it binds", () => {
  const { stages, variables } = compiled(
    "match $v has crew-size $c; not { $v has tag $t; }; { $c > 1; $v has name $n; } or { $c < 0; $v has tag $n; };",
  );
  const names = (ids) => ids.map((id) => variables[id].name).sort();
  const boundaries = stages[0].block.nested.map(({ inputs, binds }) => [names(inputs), names(binds)]);
  expect(boundaries).toEqual([
    [["v"], []],
    [["c"], ["n", "v"]],
  ]);
});

it.each([
  ["match $v isa ferry; $n > 3;", "unbound-variable: $n"],
  ["match $v isa ferry; $v is $w;", "unbound-variable: $w"],
  ["match $v isa ferry; not { $v has name $n; }; not { $v has tag $n; };", "unbound-variable: $n"],
  ['match $v isa ferry; try { $v has name $n; }; $n == "a";', "unbound-variable: $n"],
  ["match { $v has name $n; } or { $v has tag $n; } or { $v isa tug; };", "unbound-variable: $n"],
  ["match $v isa ferry; { try { $v has name $n; }; } or { $v has tag $t; };", "unbound-variable: $n"],
  ["match $v isa ferry; not { try { $v has name $n; }; };", "optional-in-negation: try { $v has name $n; }"],
  ["match let $a = $b; let $b = $a;", "circular-dependency: let $a = $b"],
])("refuses %s", (text, fault) => {
  expect(faultsIn(text)).toEqual([fault]);
});

it("suggests a variable for one that nothing binds", () => {
  expect(fixed("match $v has crew-size $crew; $crwe > 3;")).toBe("match $v has crew-size $crew; $crew > 3;");
});
