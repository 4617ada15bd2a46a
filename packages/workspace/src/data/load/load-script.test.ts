import { expect, test } from "vitest";
import { useDatabases } from "../../testing/use-databases.ts";
import { countInstances } from "../browse/list.ts";
import { loadScript } from "./load-script.ts";
import { emptyReport } from "./report.ts";

const createDatabase = useDatabases();
const SCHEMA = { "schema/a.tql": "define attribute n, value integer; entity item, owns n @key;" };

async function load(database, text) {
  let last;
  const progress = { signal: new AbortController().signal, report() {}, save: async (report) => (last = report) };
  await loadScript(database, { path: "a.tql", text }, progress, (loaded) => ({ ...emptyReport("query"), loaded }));
  return last;
}

test("later queries see earlier ones, and one that matched nothing is pointed out", async () => {
  const database = await createDatabase(SCHEMA);
  const script = [1, 9].map((n) => `match $_ has n ${n}; insert $_ isa item, has n ${n + 1}; end;`).join("\n");
  const report = await load(database, `insert $_ isa item, has n 1; end;\n${script}`);
  expect(report).toMatchObject({ loaded: 3, notes: [expect.stringContaining("line 3")] });
  expect(await database.read(countInstances)).toEqual({ item: 2 });
});

test.each([
  ["a syntax error", "insert $_ isa item has;", /^a\.tql:2:\d+: /],
  ["an unknown type", "insert $_ isa itme;", /^a\.tql:2:15: .*itme/],
  ["a repeated key", "insert $_ isa item, has n 1;", /^a\.tql:2:\d+: /],
  ["a refused commit", "insert $_ isa item;", /^a\.tql: /],
  ["a schema query", "define entity other;", /^a\.tql:2:1: .*designer/],
])("%s loads nothing, and is located", async (_, query, message) => {
  const database = await createDatabase(SCHEMA);
  await expect(load(database, `insert $_ isa item, has n 1; end;\n${query}`)).rejects.toThrow(message);
  expect(await database.read(countInstances)).toEqual({});
});

test("a script that starts by deleting everything leaves the ledger alone", async () => {
  const ledger = "attribute typeloom-id, value string; entity typeloom-entry, owns typeloom-id;";
  const database = await createDatabase({ "schema/a.tql": `${SCHEMA["schema/a.tql"]} ${ledger}` });
  const { server, name } = database;
  await server.query(name, "write", 'insert $_ isa item, has n 1; $_ isa typeloom-entry, has typeloom-id "kept";');
  await load(database, "match $t isa $_; delete $t; end;");
  const { answers } = await server.query(name, "read", "match entity $t; $x isa $t; fetch { $x.* };");
  expect(answers).toEqual([{ "typeloom-id": "kept" }]);
});
