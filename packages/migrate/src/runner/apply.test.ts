import { connect } from "@typeloom/typedb";
import { startTestServer } from "@typeloom/typedb/testing";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { readFacts } from "../testing/facts.ts";
import { startProxy } from "../testing/proxy.ts";
import { push, toSchema } from "../testing/push.ts";
import { apply, prepare, pull, status } from "./index.ts";

const server = await startTestServer();
afterAll(() => server.close());

/** A migration that leaves one `mark` each time that it runs. */
const withRun = (use) =>
  server.withDatabase("entity old;", "", async (database) => {
    const run = await prepare(database, toSchema("entity mark;"), {
      dataSteps: ["insert $m isa mark;"],
      rehearseOn: false,
    });
    await use(database, JSON.parse(JSON.stringify(run)));
  });
const ONCE = ["mark {} ()"];

test("the same key applies once", () =>
  withRun(async (database, run) => {
    expect(await apply(database, run, { key: "k" })).toMatchObject({
      status: "applied",
      entries: [{ key: "k", sequence: 1 }],
    });
    await push(database, "entity mark; entity later;");
    expect(await apply(database, run, { key: "k" })).toMatchObject({
      status: "already-applied",
      entries: [{ sequence: 1 }],
    });
    expect(await readFacts(database)).toEqual(ONCE);
  }));

test("runners at once apply once", () =>
  withRun(async (database, run) => {
    const results = await Promise.all(
      ["a", "b", "c"].map((key) => apply(database, run, { key, lockTimeoutMs: 100_000 })),
    );
    expect(results.map(({ status }) => status).sort()).toEqual(["already-applied", "already-applied", "applied"]);
    expect(await readFacts(database)).toEqual(ONCE);
  }));

test.each(["before", "after"])("when the connection is lost %s the commit arrives, the ledger decides", (moment) =>
  withRun(async (database, run) => {
    let commits = 0;
    const proxy = await startProxy(server.url, (path) =>
      path.endsWith("/commit") && ++commits === 1 ? moment : undefined,
    );
    const flaky = connect({ addresses: proxy.url, ...server.credentials });
    onTestFinished(() => proxy.close());
    expect((await apply({ ...database, server: flaky }, run, { key: "k" })).status).toBe("applied");
    expect(commits).toBe(moment === "before" ? 2 : 1);
    expect(await readFacts(database)).toEqual(ONCE);
  }),
);

test("a plan is refused once the schema has moved", () =>
  withRun(async (database, run) => {
    await database.server.query(database.name, "schema", "define entity other;");
    await expect(apply(database, run, { key: "k" })).rejects.toMatchObject({ code: "schema-moved" });
  }));

test("data that arrives after the plan was approved is not deleted unasked", () =>
  withRun(async (database, run) => {
    expect(run.hazards.map(({ name }) => name)).not.toContain("deletes-data");
    await database.server.query(database.name, "write", "insert $o isa old;");
    await expect(apply(database, run, { key: "k" })).rejects.toThrow("Deletes instances of `old` (1)");
  }));

test("a held lock is named, and released if the journal says that its holder is dead", () =>
  withRun(async (database, run) => {
    const holder = await database.server.open(database.name, "schema");
    await expect(apply(database, run, { key: "k", lockTimeoutMs: 50 })).rejects.toThrow("schema lock");
    const journal = { abandoned: async () => [holder.handle], record: async () => {} };
    expect((await apply(database, run, { key: "k", journal })).status).toBe("applied");
  }));

test("a cancelled run changes nothing, and frees the lock", () =>
  withRun(async (database, run) => {
    const controller = new AbortController();
    const onProgress = ({ stage }) => stage === "commit" && controller.abort();
    await expect(apply(database, run, { key: "k", signal: controller.signal, onProgress })).rejects.toThrow();
    expect((await status(database)).ledger).toEqual([]);
    expect((await apply(database, run, { key: "k" })).status).toBe("applied");
  }));

test("a missing database is created by apply, and not by prepare", async () => {
  const database = { server: server.server, name: `new-${crypto.randomUUID()}` };
  onTestFinished(() => database.server.deleteDatabase(database.name));
  const run = await prepare(database, toSchema("entity a;"));
  expect(await database.server.hasDatabase(database.name)).toBe(false);
  await apply(database, run, { key: "k" });
  expect((await pull(database)).text).toContain("entity a;");
});

test("a conversion, a backfill and a data step go past the limit of 10,000 answers", () =>
  server.withDatabase("attribute n, value integer; entity a, owns n;", "", async (database) => {
    const givenRows = Array.from({ length: 10_050 }, (_, n) => ({ n }));
    await database.server.query(
      database.name,
      "write",
      "given $n: integer; insert $a isa a, has n == $n; reduce $c = count;",
      { givenRows },
    );
    await push(
      database,
      "attribute n, value string;\n# @default(true)\nattribute ok, value boolean; attribute m, value string; entity a, owns n, owns m, owns ok @card(1);",
      { dataSteps: ['match $a isa a; insert $a has m "seen";'] },
    );
    const { answers } = await database.server.query(
      database.name,
      "read",
      'match $a isa a, has ok true, has m "seen", has n like "^[0-9]+$"; reduce $c = count;',
    );
    expect(answers[0].data.c.value).toBe(10_050);
  }));
