import { expect, test } from "vitest";
import { EDGE_LENGTH, layOut } from "./layout.ts";
import { extentOf } from "./pack.ts";

const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y);
const chains = [0, 3, 6].flatMap((start) => [
  [start, start + 1],
  [start + 1, start + 2],
]);

test("linked nodes stay near each other, and no two overlap", () => {
  const points = layOut({ points: Array(9).fill(null), links: chains, aspect: 2 });
  for (const [a, b] of chains) expect(distance(points[a], points[b])).toBeLessThan(1.5 * EDGE_LENGTH);
  for (const a of points) for (const b of points) if (a !== b) expect(distance(a, b)).toBeGreaterThan(40);
});

test("a piece that grows keeps its shape", () => {
  const before = layOut({ points: Array(9).fill(null), links: chains, aspect: 2 });
  const after = layOut({ points: [...before, null], links: [...chains, [1, 9]], aspect: 2 });
  expect(Math.sign(after[2].x - after[0].x)).toBe(Math.sign(before[2].x - before[0].x));
  expect(distance(after[1], after[9])).toBeLessThan(1.5 * EDGE_LENGTH);
});

test("many pieces fill the shape of the view", () => {
  const points = layOut({ points: Array(400).fill(null), links: [], aspect: 3 });
  const [width, height] = ["x", "y"].map((axis) => extentOf(points, axis)).map(([low, high]) => high - low);
  expect(width / height).toBeCloseTo(3, 0);
});
