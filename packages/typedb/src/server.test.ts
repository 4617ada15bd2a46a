import { afterAll, expect, test } from "vitest";
import { withScratchDatabase } from "./scratch-database.ts";
import { client } from "./testing/fake-server.ts";
import { startTestServer } from "./testing/test-server.ts";

const { url, credentials, close } = await startTestServer();
const connect = () => client(url, credentials);
afterAll(close);

function withCounter(use) {
  const server = connect();
  return withScratchDatabase(server, async (name) => {
    await server.query(name, "schema", "define attribute n @independent, value integer;");
    const values = async () =>
      (await server.query(name, "read", "match $n isa n;")).answers.map(({ data }) => data.n.value);
    await use({ server, name, values });
    return name;
  });
}

test("provisions databases", async () => {
  const name = await withCounter(async ({ server, name }) => {
    await server.createDatabase(name);
    expect(await server.databases()).toContain(name);
    expect(await server.schema(name)).toContain("attribute n");
  });
  const server = connect();
  expect(await server.hasDatabase(name)).toBe(false);
  await server.deleteDatabase(name);
  await expect(server.schema(name)).rejects.toMatchObject({ kind: "database-not-found" });
  await expect(server.open(name, "read")).rejects.toMatchObject({ kind: "database-not-found" });
});

test("passes 64-bit integers in and out exactly", () =>
  withCounter(async ({ server, name, values }) => {
    const givenRows = [{ v: 9007199254740993n }, { v: "-9223372036854775807" }];
    await server.query(name, "write", "given $v: integer; insert $n isa n == $v;", { givenRows });
    expect(new Set(await values())).toEqual(new Set([9007199254740993n, -9223372036854775807n]));
  }));

test("another client can attach to a transaction and commit it", () =>
  withCounter(async ({ server, name, values }) => {
    const opened = await server.open(name, "write");
    await opened.query("insert $n isa n 1;");
    await opened.rollback();
    await opened.query("insert $n isa n 2;");
    expect(await values()).toEqual([]);
    await connect()
      .attach(JSON.parse(JSON.stringify(opened.handle)))
      .commit();
    expect(await values()).toEqual([2]);
    await expect(opened.query("match $n isa n;")).rejects.toMatchObject({ kind: "transaction-closed" });
    expect(() => server.attach({ id: "x", address: "http://other.invalid" })).toThrow("not one of this connection's");
  }));

test("a transaction whose work fails changes nothing", () =>
  withCounter(async ({ server, name, values }) => {
    const working = server.transaction(name, "write", async (transaction) => {
      await transaction.query("insert $n isa n 1;");
      await transaction.query("insert nonsense");
    });
    await expect(working).rejects.toMatchObject({ kind: "refused", status: 400 });
    expect(await values()).toEqual([]);
  }));

test("a held schema lock is named", () =>
  withCounter(async ({ server, name }) => {
    const holder = await server.open(name, "schema");
    const waiting = await server.open(name, "schema", { schemaLockTimeoutMs: 50 }).catch((error) => error);
    await holder.close();
    expect(waiting).toMatchObject({ kind: "schema-locked", message: expect.stringContaining("schema lock") });
  }));
