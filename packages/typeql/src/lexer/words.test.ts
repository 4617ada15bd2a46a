import { expect, test } from "vitest";
import { isLabel, isVariableName } from "./words.ts";

test("a label is an identifier that is not reserved", () => {
  const candidates = ["full-name", "_x", "名前", "select", "", "1a", "-a", "a b", "a;", "from"];
  expect(candidates.filter(isLabel)).toEqual(["full-name", "_x", "名前", "select"]);
});

test("a variable's name may start with a digit, and not with an underscore", () => {
  expect(["1", "match", "é-1", "_", "_a", "", "a$"].filter(isVariableName)).toEqual(["1", "match", "é-1"]);
});
