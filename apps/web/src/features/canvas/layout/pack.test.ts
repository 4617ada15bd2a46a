import { expect, it } from "vitest";
import { pack } from "./pack.ts";

it("sets tied blocks beside each other", () => {
  const blocks = Array.from({ length: 9 }, (_, id) => ({ id, width: 100, height: 100 }));
  const [a, b] = pack(blocks, [[blocks[0], blocks[8]]], 10).filter(({ id }) => id === 0 || id === 8);
  expect(Math.hypot(a.x - b.x, a.y - b.y)).toBe(110);
});
