import { startSandbox } from "@typeloom/sandbox";
import { hasShared, sharedPath } from "@typeloom/testing";
import { connect, withScratchDatabase } from "@typeloom/typedb";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { runInMemory } from "../support/run-in-memory.ts";

test("the 3.x schema goes to standard output, and warnings to standard error", async () => {
  const { status, stdout, stderr } = await runInMemory(["upgrade", "-"], {
    input: "define\ntrip sub relation, relates from;",
  });
  expect([status, stdout]).toEqual([0, "define\nrelation trip,\n  relates from_ @card(0..);\n"]);
  expect(stderr).toContain("<stdin>:2:28: warning: `from` is reserved in 3.x");
});

test("a 3.x schema passes through", async () => {
  const input = "define entity a;";
  expect(await runInMemory(["upgrade", "-"], { input })).toEqual({
    status: 0,
    stdout: input,
    stderr: "<stdin> is TypeQL 3.x already.\n",
  });
});

test.each([
  ["define a sub entity, owns;", "<stdin>:1:26: error:"],
  ["", "is empty"],
])("%j prints nothing and fails", async (input, message) => {
  expect(await runInMemory(["upgrade", "-"], { input })).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

describe("in a database", () => {
  let sandbox;
  let server;
  beforeAll(async () => {
    const { TYPEDB_URL, TYPEDB_USERNAME = "admin", TYPEDB_PASSWORD = "password" } = process.env;
    sandbox = TYPEDB_URL ? undefined : await startSandbox({ port: 0 });
    server = connect({ addresses: TYPEDB_URL ?? sandbox.url, username: TYPEDB_USERNAME, password: TYPEDB_PASSWORD });
  });
  afterAll(async () => {
    await server.close();
    await sandbox?.close();
  });

  test.skipIf(!hasShared).each(["drug-discovery", "social-network"])(
    "the upgraded %s passes check and loads",
    async (name) => {
      const { stdout: schema } = await runInMemory(["upgrade", sharedPath("corpus", "typeql-2", `${name}.tql`)]);
      expect(await runInMemory(["check", "-", "--quiet"], { input: schema })).toMatchObject({ status: 0, stderr: "" });
      await withScratchDatabase(server, (database) => server.query(database, "schema", schema));
    },
  );

  test("a transitive rule's function returns what the rule inferred, and 2.x's cardinalities hold", async () => {
    const input = `define
      name sub attribute, value string;
      place sub entity, owns name, plays within:inner, plays within:outer;
      within sub relation, relates inner, relates outer;
      rule nested: when { (inner: $a, outer: $b) isa within; (inner: $b, outer: $c) isa within; }
        then { (inner: $a, outer: $c) isa within; };`;
    const { stdout: schema } = await runInMemory(["upgrade", "-"], { input });
    const data = `insert
      $a isa place, has name "a", has name "alias"; $b isa place, has name "b"; $c isa place, has name "c"; $d isa place, has name "d";
      within (inner: $a, outer: $b); within (inner: $b, outer: $c); within (inner: $c, outer: $d);`;
    const query = 'match let $x, $y in nested(); $x has name "a"; $y has name $n; select $n; distinct; sort $n;';
    const { answers } = await withScratchDatabase(server, async (database) => {
      await server.query(database, "schema", schema);
      await server.query(database, "write", data);
      return server.query(database, "read", query);
    });
    expect(answers.map(({ data }) => data.n.value)).toEqual(["c", "d"]);
  });
});
