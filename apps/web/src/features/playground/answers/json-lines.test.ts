import { expect, test } from "vitest";
import { jsonLines } from "./json-lines.ts";

const documents = [{ name: "Ada", tags: ["x"], none: [] }, { name: "Bo" }];
const outline = (lines) => lines.map(({ depth, key }) => `${" ".repeat(depth)}${key}`);

test("lists every line of an open tree", () => {
  expect(outline(jsonLines(documents, true, new Set()))).toEqual(["0", " name", " tags", "  0", " none", "1", " name"]);
});

test("a flipped branch goes against the default", () => {
  expect(outline(jsonLines(documents, true, new Set(["/0"])))).toEqual(["0", "1", " name"]);
  expect(outline(jsonLines(documents, false, new Set(["/1"])))).toEqual(["0", "1", " name"]);
});
