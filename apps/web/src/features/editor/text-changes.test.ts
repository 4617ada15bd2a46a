import { EditorState } from "@codemirror/state";
import fc from "fast-check";
import { expect, test } from "vitest";
import { smallestChange, whitespaceChanges } from "./text-changes.ts";

const apply = (doc, changes) => EditorState.create({ doc }).update({ changes }).state.doc.toString();
const texts = fc.string({ unit: fc.constantFrom("a", "b", " ", "\n", "😀", "😁") });

test("both kinds of change reach the new text", () => {
  fc.assert(
    fc.property(texts, texts, (before, after) => {
      expect(apply(before, smallestChange(before, after))).toBe(after);
      expect(apply(before, whitespaceChanges(before, after))).toBe(after);
    }),
  );
});

test("a change leaves the common ends alone and never splits a character", () => {
  expect(smallestChange("entity book;", "entity author;")).toEqual({ from: 7, to: 11, insert: "author" });
  expect(smallestChange("a😀b", "a😁b")).toEqual({ from: 1, to: 3, insert: "😁" });
});

test("formatting touches only the gaps", () => {
  expect(whitespaceChanges("match  $x isa t ;", "match\n  $x isa t;\n")).toEqual([
    { from: 5, to: 7, insert: "\n  " },
    { from: 15, to: 16, insert: "" },
    { from: 17, to: 17, insert: "\n" },
  ]);
});
