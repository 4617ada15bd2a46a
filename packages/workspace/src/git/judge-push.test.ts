import { expect, test } from "vitest";
import { judgePush } from "./judge-push.ts";

const commit = { id: "b", ancestors: new Set("ab"), onRef: new Set("abc") };

test.each([
  [null, "forward"],
  ["a", "forward"],
  ["b", "repeat"],
  ["c", "late"],
  ["gone", "rewritten"],
])("on a branch a, b, c, commit b after %s is %s", (last, verdict) => {
  expect(judgePush(commit, last)).toBe(verdict);
});
