import { startTestServer } from "@typeloom/typedb/testing";
import { afterAll, expect, test } from "vitest";
import { planMigration } from "../plan/plan-migration.ts";
import { readFacts } from "../testing/facts.ts";
import { schemaOf } from "../testing/push.ts";
import { runSteps } from "./run-steps.ts";

const server = await startTestServer();
afterAll(() => server.close());

const schema = (valueType) => `attribute n, value ${valueType}; entity a, owns n;`;

const convert = (to, data, run) =>
  server.withDatabase(schema("integer"), data, async (database) => {
    const { steps } = planMigration(schemaOf(schema("integer")), schemaOf(schema(to)));
    await database.server.transaction(database.name, "schema", (open) => run((...args) => open.query(...args), steps));
    return readFacts(database);
  });

test("a server with no `given` gets the values as literals", async () => {
  const facts = await convert("string", "$a isa a, has n 1; $b isa a, has n -2;", (ask, steps) =>
    runSteps(ask, steps, { hasGiven: false }),
  );
  expect(facts).toEqual(['a {n "-2"} ()', 'a {n "1"} ()', 'n "-2"', 'n "1"']);
});

test("the step itself refuses to round, whatever the checks saw earlier", async () => {
  const converting = convert("double", "$a isa a, has n 9007199254740993;", (ask, steps) =>
    runSteps(ask, steps, { hasGiven: true }),
  );
  await expect(converting).rejects.toThrow("cannot become double unchanged: 9007199254740993");
});

async function asConsoleWould(ask, steps) {
  for (const { query } of steps) if (query) await ask(query);
}

test("a tool that runs only the queries converts numbers, and is refused rather than lose strings", async () => {
  expect(await convert("double", "$a isa a, has n 1;", asConsoleWould)).toEqual(["a {n 1.0} ()", "n 1.0"]);
  await expect(convert("string", "$a isa a, has n 1;", asConsoleWould)).rejects.toMatchObject({ kind: "refused" });
});
