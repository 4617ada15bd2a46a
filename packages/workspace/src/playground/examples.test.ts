import { checkQuery, checkSchema, dataFiles, queryFiles, schemaFiles } from "@typeloom/model";
import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../projects/examples.ts";
import { useDatabases } from "../testing/use-databases.ts";

const createDatabase = useDatabases();

async function answersTo({ server, name, schema }, text) {
  const givenRows = /^given/m.test(text) ? [{ after: "Emma" }] : undefined;
  return (await server.query(name, checkQuery(schema, text).transactionType, text, { givenRows })).answers;
}

describe.each(Object.entries(EXAMPLES))("the %s example", (_, tree) => {
  test("has no errors or warnings", () => {
    const { schema, diagnostics } = checkSchema(schemaFiles(tree));
    const inScripts = [...dataFiles(tree), ...queryFiles(tree)].flatMap(
      ({ text }) => checkQuery(schema, text).diagnostics,
    );
    expect([...diagnostics, ...inScripts]).toEqual([]);
  });

  test("has answers for every saved query", async () => {
    const database = await createDatabase(tree);
    for (const { path, text } of queryFiles(tree)) expect(await answersTo(database, text), path).not.toEqual([]);
  });
});

test("a variant takes each field from the nearest master that sets it", async () => {
  const { requirements } = EXAMPLES;
  const rows = await answersTo(
    await createDatabase(requirements),
    requirements["queries/02-what-a-variant-inherits.tql"],
  );
  expect(rows.map(({ data: { field } }) => `${field.type.label}: ${field.value}`).sort()).toEqual([
    "priority: should",
    "statement: The loaded bicycle covers its rated distance on one charge at -10 °C.",
    "team: Battery",
    "threshold: 45",
    "unit: km",
  ]);
});
