import { expect, test } from "vitest";
import { indexLines } from "./lines.ts";

test("LF, CRLF and CR each end a line", () => {
  const lines = indexLines("a\nbc\r\nd\re");
  expect([0, 1, 3, 6, 9].map((offset) => Object.values(lines.positionAt(offset)).join(":"))).toEqual([
    "1:1",
    "1:2",
    "2:2",
    "3:1",
    "4:2",
  ]);
  expect([1, 2, 3, 4].map(lines.lineText)).toEqual(["a", "bc", "d", "e"]);
});
