import assert from "node:assert/strict";
import type { TestServer } from "@typeloom/typedb/testing";
import { fingerprint } from "../../compare/fingerprint.ts";
import { MigrationError, type ProblemCode } from "../../errors.ts";
import { holdsData } from "../../impact/edges.ts";
import { apply, prepare, pull } from "../../runner/index.ts";
import type { Database, PreparedMigration } from "../../runner/run.ts";
import { factLines, readFacts } from "../facts.ts";
import { push, schemaOf, toSchema } from "../push.ts";
import { printFacts } from "./data.ts";
import type { Scenario } from "./scenario.ts";

export type Outcome = "migrated" | "refused" | "migrated, reversed without its data";

async function assertState(database: Database, schema: string, facts: readonly string[] | undefined, when: string) {
  assert.equal(fingerprint((await pull(database)).schema), fingerprint(schemaOf(schema)), `the schema ${when}`);
  if (facts) assert.deepEqual(await readFacts(database), facts);
}

const hasCode = (error: unknown, code: ProblemCode) => error instanceof MigrationError && error.code === code;

/** Runs a scenario there and back, and throws at the first property that fails. */
export function checkScenario(test: TestServer, scenario: Scenario): Promise<Outcome> {
  const { before, after, facts, expected, nativeRenames } = scenario;
  const options = { nativeRenames, rehearseOn: false } as const;
  return test.withDatabase(before, printFacts(facts), async (database) => {
    const run = await prepare(database, toSchema(after), options);
    const refusal = await apply(database, run, { key: "forward", allow: "all" }).then(
      () => undefined,
      (error: unknown) => error,
    );
    if (refusal) {
      const isDue = hasCode(refusal, "bad-default")
        ? scenario.hasBadDefault
        : !expected && hasCode(refusal, "data-does-not-fit");
      if (!isDue) throw refusal;
      await assertState(database, before, factLines(facts), "after a refusal");
      return "refused";
    }
    assert.ok(expected, "data that does not fit is refused");
    await assertState(database, after, factLines(expected), "after the plan");
    assert.deepEqual((await prepare(database, toSchema(after), options)).migrations, [], "a second plan is empty");

    const [migration] = run.migrations;
    const count = ({ instances, values, links }: typeof facts) =>
      instances.length + links.length + values.filter(({ owner }) => owner).length;
    const isLossless = !run.hazards.some(({ name }) => name === "deletes-data");
    assert.ok(!isLossless || count(expected) >= count(facts), "a loss is announced");
    if (!migration?.reverseScript) return "migrated";
    return reverse(database, scenario, migration, isLossless);
  });
}

async function reverse(
  database: Database,
  scenario: Scenario,
  { reverseScript, plan }: PreparedMigration,
  isLossless: boolean,
): Promise<Outcome> {
  const back = () => push(database, toSchema(scenario.before, reverseScript), { allow: "all", rehearseOn: false });
  const isExact =
    isLossless && plan.defaults.length === 0 && !plan.irreversible.some((lost) => lost.includes("spelled"));
  try {
    await back();
    await assertState(database, scenario.before, isExact ? factLines(scenario.facts) : undefined, "after the reverse");
    return "migrated";
  } catch (error) {
    // The old schema may require what the plan deleted, and the plan must have said so.
    if (isExact || !(hasCode(error, "data-does-not-fit") || hasCode(error, "bad-default"))) throw error;
  }
  const { server, name } = database;
  const types = [...(await pull(database)).schema.types.values()].filter(holdsData);
  await server.transaction(name, "write", async (transaction) => {
    for (const { label } of types) await transaction.query(`match $x isa! ${label}; delete $x;`);
  });
  await back();
  await assertState(database, scenario.before, [], "after the reverse");
  return "migrated, reversed without its data";
}
