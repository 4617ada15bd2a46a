import { expect, test } from "vitest";
import { outlineOf, parametersOf } from "./query-outline.ts";

const outline = (text) => outlineOf(text, { start: 0, end: text.length });

test("parameters are gathered across a script", () => {
  const script = "given $n: integer, $who: person?; match $x isa t; end; given $n: integer; match $y isa t;";
  expect(parametersOf(script)).toEqual([
    { name: "n", type: "integer", optional: false },
    { name: "who", type: "person", optional: true },
  ]);
});

test("columns come in the order of mention, of select, or of the keys", () => {
  expect(outline("match $z has name $a;").order).toEqual(["z", "a"]);
  expect(outline("match $z has name $a; select $a, $z;").order).toEqual(["a", "z"]);
  expect(outline('match $z isa t; fetch { "z": $z.name, "a": { "m": 1 } };').order).toEqual(["z", "a", "m"]);
});

test("groups come before their aggregates", () => {
  const { order, groups } = outline("match $b has year $y; reduce $n = count groupby $y;");
  expect([order.slice(0, 2), groups]).toEqual([["y", "n"], ["y"]]);
});
