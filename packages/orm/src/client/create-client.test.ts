import { startSandbox } from "@typeloom/sandbox";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import {
  AuthenticationError,
  ConflictError,
  ConnectionError,
  DatabaseError,
  KeyViolationError,
  TransactionError,
} from "../errors.ts";
import { library } from "../testing/library.ts";
import { createClient } from "./create-client.ts";

const { TYPEDB_URL, TYPEDB_USERNAME: username, TYPEDB_PASSWORD: password } = process.env;
let sandbox;
let options;
let db;
let authorization;

beforeAll(async () => {
  sandbox = TYPEDB_URL ? undefined : await startSandbox({ port: 0, username, password });
  options = {
    url: sandbox?.url ?? TYPEDB_URL.split(",")[0],
    database: `orm-${crypto.randomUUID()}`,
    username,
    password,
  };
  db = createClient(library, {
    ...options,
    fetch: (url, init) => {
      authorization = init.headers.authorization;
      return fetch(url, init);
    },
  });
  await db.$createDatabase();
});

afterAll(async () => {
  await fetch(`${options.url}/v1/databases/${options.database}`, { method: "DELETE", headers: { authorization } });
  await sandbox?.close();
});

test("reads past the server's limit of 10,000 answers, whole and by iteration", async () => {
  const books = Array.from({ length: 10_050 }, (_, index) => ({ isbn: String(index) }));
  await db.ebook.insertMany(books);
  expect(await db.ebook.findMany()).toHaveLength(books.length);
  const some = books.slice(0, 150).map(({ isbn }) => isbn);
  expect(await db.ebook.count({ where: { isbn: { in: some } } })).toBe(some.length);
  const seen = [];
  for await (const { isbn } of db.ebook.iterate({ size: 4000 })) seen.push(isbn);
  expect(seen.sort()).toEqual(books.map(({ isbn }) => isbn).sort());
  expect(await db.ebook.deleteMany({ where: {} })).toBe(books.length);
});

test("a query runs once, however often it is awaited", async () => {
  const sent = [];
  const query = createClient(library, { ...options, onQuery: ({ text }) => sent.push(text) }).reader.insert({
    name: "Once",
  });
  expect(await query).toBe(await query);
  expect(sent).toEqual([query.toTypeQL()]);
});

test("raw queries give values and whole rows", async () => {
  await db.$write`insert $b isa paperback, has isbn ${"900000"}, has copies ${2n ** 60n};`;
  expect(await db.$read`match $b isa! $t, has copies $copies; $copies > ${5};`).toMatchObject([
    { b: { isbn: "900000" }, t: "paperback", copies: 2n ** 60n },
  ]);
});

test("an implicit key that names several instances changes none of them", async () => {
  await db.reader.insertMany([{ name: "Twin" }, { name: "Twin" }]);
  await expect(db.reader.delete({ name: "Twin" })).rejects.toThrow(KeyViolationError);
  await expect(db.reader.put({ name: "Twin" })).rejects.toThrow(KeyViolationError);
  expect(await db.reader.count({ where: { name: "Twin" } })).toBe(2);
});

test("updateEach writes what a function makes of each row, all or none", async () => {
  const where = { isbn: { startsWith: "77" } };
  await db.paperback.insertMany([
    { isbn: "771", copies: 1 },
    { isbn: "772", copies: 2 },
  ]);
  const copies = (rows) => rows.map((row) => row.copies).sort();

  const doubled = await db.paperback.updateEach({ where, data: async (book) => ({ copies: book.copies * 2n }) });
  expect(copies(doubled)).toEqual([2n, 4n]);
  expect(copies(await db.paperback.updateEach({ where, data: () => ({}) }))).toEqual([2n, 4n]);

  const clash = db.paperback.updateEach({ where, data: () => ({ isbn: "773", copies: 0 }) });
  await expect(clash).rejects.toThrow(KeyViolationError);
  expect(copies(await db.paperback.findMany({ where }))).toEqual([2n, 4n]);
});

describe("transactions", () => {
  test("cannot be used once they have ended, and cannot write when they only read", async () => {
    const leaked = await db.$transaction(async (tx) => tx);
    await expect(leaked.book.count()).rejects.toThrow(TransactionError);
    await expect(db.$transaction((tx) => tx.reader.insert({ name: "x" }), { type: "read" })).rejects.toThrow(
      "cannot write",
    );
  });

  test("take queries that are started together", async () => {
    const names = ["a", "b", "c"];
    await db.$transaction((tx) => Promise.all(names.map((name) => tx.reader.put({ name }))));
    expect(await db.reader.count({ where: { name: { in: names } } })).toBe(3);
  });

  test("lose with a ConflictError to one that took the key first", async () => {
    const slower = db.$transaction(async (tx) => {
      await tx.paperback.insert({ isbn: "900001" });
      await db.paperback.insert({ isbn: "900001" });
    });
    await expect(slower).rejects.toThrow(ConflictError);
  });
});

describe("connections", () => {
  test("sign in again when the token is refused", async () => {
    let hasExpired = false;
    const expiring = (url, init) => {
      const spoil = url.endsWith("/query") && !hasExpired;
      hasExpired ||= spoil;
      return fetch(url, spoil ? { ...init, headers: { ...init.headers, authorization: "Bearer expired" } } : init);
    };
    expect(await createClient(library, { ...options, fetch: expiring }).loan.count()).toBe(0);
    expect(hasExpired).toBe(true);
  });

  test.each([
    ["a wrong password", { password: "wrong" }, AuthenticationError],
    ["a missing database", { database: "no such/database" }, DatabaseError],
    ["no server", { fetch: () => Promise.reject(new TypeError("fetch failed")) }, ConnectionError],
    ["another kind of server", { fetch: async () => new Response("<html>", { status: 502 }) }, ConnectionError],
    [
      "a silent server",
      { timeoutMs: 1, fetch: (_, { signal }) => new Promise((_, fail) => signal.addEventListener("abort", fail)) },
      ConnectionError,
    ],
  ])("report %s", async (_, changed, expected) => {
    await expect(createClient(library, { ...options, ...changed }).loan.count()).rejects.toThrow(expected);
  });

  test("never define models in a database that exists", async () => {
    await expect(db.$createDatabase()).rejects.toThrow("exists");
  });
});
