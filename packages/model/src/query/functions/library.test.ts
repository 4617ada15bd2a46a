import { expect, it } from "vitest";
import { columnTypes, compiled, faultsIn } from "../test-support.ts";

const using = (...functions) => `${functions.map((each) => `with fun ${each}`).join(" ")} match let $x in f();`;

it("narrows a call's result by the function's body", () => {
  expect(columnTypes(using("f() -> { vessel }: match $v has launched $_; return { $v };"))).toEqual({ x: "ferry" });
});

it("lets `with` shadow a stored function", () => {
  const text =
    "with fun doubled($s: string) -> string: match let $t = $s + $s; return first $t; match let $x = doubled('a');";
  expect(columnTypes(text)).toEqual({ x: "string" });
});

it("groups the functions that recurse together", () => {
  const { functions } = compiled(
    using(
      "f() -> { tug }: match let $t in g(); return { $t };",
      "g() -> { tug }: match { $t isa tug; } or { let $t in h(); }; return { $t };",
      "h() -> { tug }: match let $t in g(); return { $t };",
    ),
  );
  const groups = [...functions.values()].map(({ name, recursionGroup }) => [
    name,
    recursionGroup.map((key) => functions.get(key).name).sort(),
  ]);
  expect(Object.fromEntries(groups)).toEqual({ f: [], g: ["g", "h"], h: ["g", "h"] });
});

it.each([
  ["f() -> { tug }: match $v isa vessel; return { $v };", "return-type: tug"],
  ["f() -> { string }: match $n isa tag; return { $n };", "return-type: string"],
  ["f() -> { integer }: match let $n = 1 / 2; return { $n };", "return-type: integer"],
  ["f() -> { tug }: match $v isa tug; return first $v;", "return-shape: return first $v"],
  ["f() -> tug: match $v isa tug, has tag $t; return first $v, $t;", "return-shape: return first $v, $t"],
  ["f() -> { tgu }: match $v isa tug; return { $v };", "unknown-type: tgu"],
  ["f() -> { tug }: match $v isa tug; return { $w };", "unavailable-variable: $w"],
  ["f() -> { tug }: insert $v isa tug; return { $v };", "illegal-stage: insert"],
  ["f() -> { tug } @key: match $v isa tug; return { $v };", "function-annotation: @key"],
  ["f() -> { tug }: match $v isa tug; not { let $w in f(); $w is $v; }; return { $v };", "unstratified-recursion: f()"],
  ["f() -> { tug }: match let $v in f(); limit 1; return { $v };", "unstratified-recursion: f()"],
  ["f() -> tug: match let $v = f(); return first $v;", "unstratified-recursion: f()"],
])("refuses %s", (definition, fault) => {
  expect(faultsIn(using(definition))).toEqual([fault]);
});

it("refuses a parameter that no `match` uses", () => {
  const text = "with fun f($n: integer) -> integer: match let $m = 1; return first $n; match let $x = f(1);";
  expect(faultsIn(text)).toEqual(["unused-parameter: $n"]);
});
