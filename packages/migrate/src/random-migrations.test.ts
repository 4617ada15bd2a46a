import { startTestServer } from "@typeloom/typedb/testing";
import { afterAll, expect, test } from "vitest";
import { checkScenario } from "./testing/random/check-scenario.ts";
import { randomScenario } from "./testing/random/scenario.ts";

const server = await startTestServer();
afterAll(() => server.close());

// MIGRATION_SEEDS=1-2000 is the long run, and MIGRATION_SEEDS=7 repeats one.
const [first, last = first] = (process.env.MIGRATION_SEEDS ?? "1-25").split("-").map(Number);
const seeds = Array.from({ length: last - first + 1 }, (_, index) => first + index);

test("a seed always gives the same scenario", () => {
  expect(randomScenario(first)).toEqual(randomScenario(first));
});

test.each(seeds)("seed %i keeps its data, or is refused for a reason, and can be reversed", async (seed) => {
  await checkScenario(server, randomScenario(seed));
});
