import { expect, it } from "vitest";
import { Budget } from "./budget.ts";
import { sorted } from "./sort.ts";

it("sorts a long list as the built-in stable sort does", async () => {
  const items = Array.from({ length: 40_000 }, (_, position) => ({ key: (position * 7919) % 101, position }));
  const byKey = (a, b) => a.key - b.key;
  const budget = Budget.unlimited();
  const positions = (list) => list.map((item) => item.position).join();
  expect(positions(await budget.run(sorted(items, byKey, budget)))).toBe(positions(items.toSorted(byKey)));
});
