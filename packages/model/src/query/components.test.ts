import { expect, it } from "vitest";
import { stronglyConnected } from "./components.ts";

it("lists each component after those that it leads to", () => {
  const edges = { a: ["b"], b: ["c", "d"], c: ["b"], d: ["d", "e"], e: [] };
  expect(stronglyConnected(Object.keys(edges), (node) => edges[node])).toEqual([
    { members: ["e"], cyclic: false },
    { members: ["d"], cyclic: true },
    { members: ["b", "c"], cyclic: true },
    { members: ["a"], cyclic: false },
  ]);
});
