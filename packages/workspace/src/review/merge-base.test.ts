import { expect, test } from "vitest";
import { mergeBase } from "./merge-base.ts";

// 1 ─ 2 ─ 4 ─ 6   main
//  └─ 3 ──┴ 5 ─ 7   a branch, which merged 4
const history = Object.entries({ 1: [], 2: [1], 3: [1], 4: [2], 5: [3, 4], 6: [4], 7: [5] })
  .map(([id, parents]) => ({ id, parentIds: parents.map(String) }))
  .reverse();

test.each([
  ["3", "4", "1"],
  ["7", "6", "4"],
  ["7", "4", "4"],
  ["6", "6", "6"],
])("%s and %s descend from %s", async (one, other, base) => {
  expect([await mergeBase(history, one, other), await mergeBase(history, other, one)]).toEqual([base, base]);
});
