import fc from "fast-check";
import { expect, test } from "vitest";
import { highlight } from "./highlight.ts";

test("no text is lost, whatever it holds", () => {
  fc.assert(
    fc.property(fc.string({ unit: "grapheme" }), (text) => {
      expect(highlight(text).reduce((joined, piece) => joined + piece.text, "")).toBe(text);
    }),
  );
});

test("a label takes the colour of its kind of type", () => {
  const pieces = highlight("$b isa book, has colour", { kindOf: (label) => (label === "book" ? "entity" : undefined) });
  expect(pieces.flatMap((piece) => piece.className ?? [])).toEqual(
    ["variable", "keyword", "entity", "punctuation", "keyword", "label"].map((name) => `tql-${name}`),
  );
});

test("a role is not coloured as the type whose name it shares", () => {
  const pieces = highlight("relates book; plays book:book; links (book: $b)", { kindOf: () => "entity" });
  expect(pieces.filter(({ text }) => text === "book").map(({ className }) => className)).toEqual(
    ["label", "entity", "label", "label"].map((name) => `tql-${name}`),
  );
});
