import { expect, it } from "vitest";
import { findClusters } from "./clusters.ts";

const named = (prefix, count) => Array.from({ length: count }, (_, index) => `${prefix}${index}`);
const around = (hub, others) => others.map((other) => [hub, other]);

it("keeps a small schema whole, with unlinked cards apart", () => {
  expect(findClusters(["a", "b", "c"], [["a", "b"]])).toEqual({ linked: [["a", "b"]], loose: ["c"] });
});

it("splits a large schema where it is least linked", () => {
  const [left, right] = [named("l", 25), named("r", 25)];
  const pairs = [...around("l0", left.slice(1)), ...around("r0", right.slice(1)), ["l0", "r0"]];
  expect(findClusters([...left, ...right], pairs).linked).toEqual([left, right]);
});

it("breaks up the crowd around one hub", () => {
  const crowd = named("c", 59);
  const { linked } = findClusters([...crowd, "hub"], around("hub", crowd));
  expect(linked.map((cluster) => cluster.length)).toEqual([20, 20, 20]);
  expect(linked[0]).toContain("hub");
});
