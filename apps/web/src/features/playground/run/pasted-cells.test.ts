import { expect, test } from "vitest";
import { pastedCells, withCells } from "./pasted-cells.ts";

test.each([
  ["one", [["one"]]],
  ["a\r\nb\r\n", [["a"], ["b"]]],
  ["\t1\t\n", [["", "1", ""]]],
  ['"two\n""lines"""\t"Quoted"', [['two\n"lines"', '"Quoted"']]],
])("%j is pasted as %j", (text, cells) => {
  expect(pastedCells(text)).toEqual(cells);
});

test("cells overwrite what they cover, and add rows", () => {
  const given = [{ a: "1" }, { a: "2", b: "old" }];
  expect(withCells(given, 1, ["b"], [["x"], ["y"]])).toEqual([{ a: "1" }, { a: "2", b: "x" }, { b: "y" }]);
});
