import { startTestServer } from "@typeloom/typedb/testing";
import { afterAll, expect, test } from "vitest";
import { checkScenario } from "./testing/random/check-scenario.ts";
import { randomScenario } from "./testing/random/scenario.ts";

const server = await startTestServer();
afterAll(() => server.close());

// MIGRATION_SEEDS=1-2000 is the long run, and MIGRATION_SEEDS=7,12 repeats two.
const seeds = (process.env.MIGRATION_SEEDS ?? "1-25").split(",").flatMap((range) => {
  const [first, last = first] = range.split("-").map(Number);
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
});

test("a seed always gives the same scenario", () => {
  expect(randomScenario(seeds[0])).toEqual(randomScenario(seeds[0]));
});

test.each(seeds)("seed %i keeps its data, or is refused for a reason, and can be reversed", async (seed) => {
  await checkScenario(server, randomScenario(seed));
});
