import { readFacts } from "@typeloom/migrate/testing";
import { expect, test } from "vitest";
import { useDatabases } from "../database/test-database.ts";

const testDatabase = await useDatabases();

async function withBox() {
  const found = testDatabase();
  await found.database.server.createDatabase(found.database.name);
  await found.cli(
    ["run", "-"],
    "define attribute n, value integer; entity box, owns n; end; insert $b isa box, has n 9007199254740993;",
  );
  return found;
}

test("prints rows as a table, and documents and --json to the last digit", async () => {
  const { cli } = await withBox();
  expect((await cli(["run", "-"], "match $_ isa box, has n $n;")).stdout).toBe("$n\n9007199254740993\n");
  const fetch = 'match $b isa box; fetch { "n": $b.n };';
  expect((await cli(["run", "-"], fetch)).stdout).toBe('{\n  "n": 9007199254740993\n}\n');
  expect((await cli(["run", "-", "--json"], fetch)).stdout.replace(/\s/g, "")).toBe(
    '[{"queryType":"read","answerType":"conceptDocuments","answers":[{"n":9007199254740993}]}]',
  );
});

test("a script that fails names its line and changes nothing", async () => {
  const { cli, database } = await withBox();
  const facts = await readFacts(database);
  const { status, stderr } = await cli(["run", "-"], "insert $b isa box; end;\n\ninsert $g isa ghost;");
  expect([status, stderr]).toEqual([1, expect.stringMatching(/<stdin>:3: [\s\S]*Nothing was changed/)]);
  expect(await readFacts(database)).toEqual(facts);
});

test.each([
  ["define relation r @cascade, relates x;", "<stdin>:1: "],
  ["define entity bag, owns n; end;\nmatch $b isa bag; try { $b has n $n; };\nrequire $n;", "<stdin>:3: TypeDB never"],
])("%j, which would stop TypeDB, is not sent", async (script, start) => {
  const { cli } = await withBox();
  const { status, stderr } = await cli(["run", "-"], script);
  expect([status, stderr]).toEqual([1, expect.stringMatching(`${start}.*\nNothing was sent`)]);
});

test.each([
  ["insert $b isa;", "<stdin>:1:"],
  ["# nothing", "holds no query"],
])("%j is refused before any server is asked", async (script, message) => {
  expect(await testDatabase().cli(["run", "-"], script)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
});
