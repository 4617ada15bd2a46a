import { describe, expect, it, vi } from "vitest";
import { useServer } from "../testing/use-server.ts";

const server = useServer();
const things = () => server.database("define entity thing;", "insert $_ isa thing;");
const ALL = "match $t isa thing;";
const INSERT = "insert $_ isa thing;";

it("reads the snapshot that it began with, and its own writes", async () => {
  const database = await things();
  const [reader, writer] = [await database.open("read"), await database.open("write")];
  await writer.query(INSERT);
  expect([(await writer.query(ALL)).length, await database.count("$t isa thing;")]).toEqual([2, 1]);
  await writer.commit();
  expect([(await reader.query(ALL)).length, await database.count("$t isa thing;")]).toEqual([1, 2]);
  await reader.close();
});

it("stays open after a rollback, without its changes", async () => {
  const database = await things();
  const transaction = await database.open("schema");
  await transaction.query("define entity other;");
  await transaction.query(INSERT);
  await transaction.rollback();
  expect(await transaction.query("match entity $e; $t isa $e;")).toEqual([{ e: "thing", t: "thing" }]);
  await transaction.close();
});

it("commits a one-shot query unless told not to", async () => {
  const database = await things();
  await database.send("write", INSERT, { commit: false });
  expect(await database.count("$t isa thing;")).toBe(1);
});

it.each([
  ["write", "insert $_ isa", "TQL0", true],
  ["write", "match $t isa unknown;", "INF2", true],
  ["write", "define entity other;", "TSV8", true],
  ["read", INSERT, "TSV9", true],
  ["write", "insert $_ isa unknown;", "INF2", false],
  ["read", "match let $x = 1 / 0;", "EEV4", false],
  ["schema", "define entity other, sub unknown;", "SYR", false],
])("a %s transaction that fails on `%s` with %s stays open: %s", async (type, query, code, staysOpen) => {
  const transaction = await (await things()).open(type);
  await expect(transaction.query(query)).rejects.toThrow(code);
  const next = await transaction.query(ALL).catch((error) => error.message);
  expect(next).toEqual(staysOpen ? [{ t: "thing" }] : expect.stringMatching(/^404 .*TSV12/));
  await transaction.close();
});

describe("the schema lock", () => {
  const briefly = { schemaLockAcquireTimeoutMillis: 20 };

  it.each([
    ["schema", "write"],
    ["schema", "schema"],
    ["write", "schema"],
  ])("held for %s keeps out %s, but not reads", async (held, wanted) => {
    const database = await things();
    const holder = await database.open(held);
    await expect(database.open(wanted, briefly)).rejects.toThrow(/^400 .*TXN1/);
    expect(await database.read(ALL)).toHaveLength(1);
    await holder.close();
  });

  it("admits a waiting writer, who sees the new schema", async () => {
    const database = await things();
    const holder = await database.open("schema");
    await holder.query("define entity other;");
    const waiting = database.send("write", "insert $o isa other;", {
      transactionOptions: { schemaLockAcquireTimeoutMillis: 100_000 },
    });
    await holder.commit();
    expect((await waiting).status).toBe(200);
  });

  it("is released when its transaction times out", async () => {
    const database = await things();
    const holder = await database.open("schema", { transactionTimeoutMillis: 50 });
    await vi.waitFor(() => database.write(INSERT), { timeout: 60_000 });
    await expect(holder.commit()).rejects.toThrow(/^404 .*TSV12/);
  });
});
