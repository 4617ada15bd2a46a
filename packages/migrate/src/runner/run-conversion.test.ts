import { startTestServer } from "@typeloom/typedb/testing";
import { afterAll, expect, test } from "vitest";
import { planMigration } from "../plan/plan-migration.ts";
import { readFacts } from "../testing/facts.ts";
import { schemaOf } from "../testing/push.ts";
import { runSteps } from "./run-steps.ts";

const server = await startTestServer();
afterAll(() => server.close());

const schema = (valueType) => `attribute n, value ${valueType}; entity a, owns n;`;

const convert = (to, data, run, from = "integer") =>
  server.withDatabase(schema(from), data, async (database) => {
    const { steps } = planMigration(schemaOf(schema(from)), schemaOf(schema(to)));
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

const TIMES = ["0001-01-31T23:59:59.999999999", "2024-02-29T00:00:00"];
const IN_UTC = TIMES.map((time) => `${time}+00:00`);

test.each([
  ["boolean", "decimal", ["false", "true"], ["0.0dec", "1.0dec"]],
  ["double", "boolean", ["0.0", "1.0"], ["false", "true"]],
  ["decimal", "boolean", ["0.0dec", "1.0dec"], ["false", "true"]],
  ["integer", "double", ["-3"], ["-3.0"]],
  ["decimal", "integer", ["-4.0dec", "9007199254740993.0dec"], ["-4", "9007199254740993"]],
  ["date", "datetime-tz", ["1969-12-31"], ["1969-12-31T00:00:00+00:00"]],
  ["datetime", "datetime-tz", TIMES, IN_UTC],
  ["datetime-tz", "datetime", IN_UTC, TIMES],
])("a tool that runs only the queries converts %s to %s", async (from, to, values, converted) => {
  const owning = (literals) => literals.map((literal, index) => `$a${index} isa a, has n ${literal};`).join(" ");
  const wanted = await server.withDatabase(schema(to), owning(converted), readFacts);
  expect(await convert(to, owning(values), asConsoleWould, from)).toEqual(wanted);
});

test("a tool that runs only the queries is refused rather than lose strings", async () => {
  await expect(convert("string", "$a isa a, has n 1;", asConsoleWould)).rejects.toMatchObject({ kind: "refused" });
});
