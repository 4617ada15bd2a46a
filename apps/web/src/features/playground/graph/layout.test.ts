import { expect, test } from "vitest";
import { EDGE_LENGTH, layOut } from "./layout.ts";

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

test("adding a node leaves the others about where they were", () => {
  const before = layOut({ points: Array(9).fill(null), links: chains, aspect: 2 });
  const after = layOut({ points: [...before, null], links: [...chains, [0, 9]], aspect: 2 });
  for (const [index, point] of before.entries()) expect(distance(point, after[index])).toBeLessThan(EDGE_LENGTH);
});
