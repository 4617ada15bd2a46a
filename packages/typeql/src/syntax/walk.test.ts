import { expect, test } from "vitest";
import { parseQuery, sameSyntax, walk } from "../index.ts";

const tree = (text) => parseQuery(text).query;

test("walk goes in the order of the text, and can skip a node's insides", () => {
  const names = [];
  walk(tree("match $a isa b; not { $c isa d; }; $e has f $g;"), (node) => {
    if ("name" in node) names.push(node.name);
    return node.kind !== "not";
  });
  expect(names).toEqual(["a", "b", "e", "f", "g"]);
});

test("sameSyntax ignores layout and comments, and nothing else", () => {
  const original = tree("define entity a, owns b;");
  expect(sameSyntax(original, tree("define\n# Doc.\nentity a owns b, ; end;"))).toBe(true);
  for (const other of ["entity a, owns b[];", "entity a, owns b, owns c;", "a, owns b;", "entity a, owns b @key;"]) {
    expect(sameSyntax(original, tree(`define ${other}`))).toBe(false);
  }
});
