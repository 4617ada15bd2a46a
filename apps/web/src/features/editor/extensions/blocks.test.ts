import { Text } from "@codemirror/state";
import { expect, test } from "vitest";
import { foldAt, indentBelow } from "./blocks.ts";

test("a line folds the deeper lines below it, across blank ones", () => {
  const doc = Text.of(["entity book,", "  owns title,", "", "  owns isbn;", "", "entity author;"]);
  expect(foldAt(doc, 0)).toEqual({ from: doc.line(1).to, to: doc.line(4).to });
  expect(foldAt(doc, doc.line(6).from)).toBeNull();
});

test.each([
  [["match"], "", 2],
  [["match", "  $b isa book;"], "", 2],
  [["entity book,"], "", 2],
  [["entity book,", "  owns title,"], "", 2],
  [["  owns title,", "  owns isbn;"], "", 0],
  [["fetch {"], "", 2],
  [["fetch {"], "}", 0],
  [["fetch {", '  "title": $t,'], "", 2],
])("below %j and before %j the depth is %i", (above, next, depth) => {
  expect(indentBelow(above, next, 2)).toBe(depth);
});
