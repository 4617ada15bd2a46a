import { expect, test } from "vitest";
import { applyEdits } from "./span.ts";

const edit = (start, end, text) => ({ span: { start, end }, text });

test("edits apply in any order, and insertions at one place keep theirs", () => {
  expect(applyEdits("abcd", [edit(2, 4, "X"), edit(2, 2, "1"), edit(0, 1, ""), edit(2, 2, "2")])).toBe("b12X");
});

test("overlapping edits are refused", () => {
  expect(() => applyEdits("abcd", [edit(0, 2, ""), edit(1, 3, "")])).toThrow("overlap");
});
