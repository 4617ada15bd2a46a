import { join } from "node:path";
import { temporaryFolder } from "@typeloom/testing";
import { open } from "lmdb";
import { afterEach, beforeEach, expect, it } from "vitest";
import { startSandbox } from "../start-sandbox.ts";
import { Client } from "../testing/client.ts";
import { BOOKS, LIBRARY } from "../testing/library.ts";
import { TestDatabase } from "../testing/test-database.ts";

let folder;
beforeEach(() => {
  folder = temporaryFolder();
});
afterEach(() => folder.remove());

async function session(use, options = {}) {
  const sandbox = await startSandbox({ data: folder.path, ...options });
  try {
    const client = await Client.signIn(sandbox.url, "admin", options.password);
    return await use(client, new TestDatabase(client, "kept"));
  } finally {
    await sandbox.close();
  }
}

it("brings back the schema and every fact, through renames and deletions", async () => {
  const everything = async (client, database) => [
    (await client.must("GET", "/databases/kept/schema")).text,
    (await database.send("read", "match $x has $a;")).text,
    (await database.send("read", "match $r links ($role: $p);")).text,
    await database.count("$w has code 1; let $x in reach($w);"),
  ];
  const before = await session(async (client, database) => {
    await TestDatabase.create(client, LIBRARY, "kept");
    await database.write(BOOKS);
    await database.schema("redefine attribute tag label keyword;");
    await database.write('match $p has full-name "Ada"; delete $p;');
    await (await database.open("write")).query("insert $_ isa work, has code 99;");
    return everything(client, database);
  });
  await session(async (client, database) => {
    expect(await everything(client, database)).toEqual(before);
    await database.write("insert $_ isa work, has code 99;");
    await expect(database.write("insert $_ isa work, has code 1;")).rejects.toThrow("CNT9");
    expect(await database.count("$w isa work;")).toBe(4);
  });
});

it("keeps a value of every type exactly", async () => {
  const literals = {
    boolean: "false",
    integer: "-9223372036854775807",
    double: "0.30000000000000004",
    decimal: "-0.0000000000000000001dec",
    string: `"${"é😀".repeat(2000)}"`,
    date: "-0044-03-15",
    datetime: "2024-02-29T01:02:03.000000004",
    "datetime-tz": "2024-10-27T00:30 Europe/London + PT2H",
    duration: "P1Y2M3DT4H5M6.7S",
  };
  const types = Object.keys(literals);
  const values = (database) => database.read("match attribute $t; $a isa $t;");
  const before = await session(async (client, database) => {
    await TestDatabase.create(
      client,
      `define ${types.map((t) => `attribute a-${t} @independent, value ${t};`).join(" ")}`,
      "kept",
    );
    for (const type of types) await database.write(`match let $v = ${literals[type]}; insert $_ isa a-${type} == $v;`);
    return values(database);
  });
  expect(before).toHaveLength(9);
  expect(await session((_, database) => values(database))).toEqual(before);
});

it("gives a new database nothing of a deleted one", async () => {
  await session(async (client, database) => {
    await TestDatabase.create(client, LIBRARY, "kept");
    await database.write(BOOKS);
    await database.delete();
    await TestDatabase.create(client, LIBRARY, "kept");
  });
  expect(await session((_, database) => database.count("$w isa work;"))).toBe(0);
});

it("keeps users, and takes a new password for the administrator", async () => {
  await session((client) => client.must("POST", "/users/ada", { password: "hers" }));
  const users = await session(async ({ url }) => (await Client.signIn(url, "ada", "hers")).must("GET", "/users/ada"), {
    password: "new",
  });
  expect(users.json).toEqual({ username: "ada" });
});

it("refuses a folder that is in use", async () => {
  await session(() => expect(startSandbox({ data: folder.path })).rejects.toThrow("Another sandbox is using"));
});

it("refuses a folder of another format", async () => {
  const root = open({ path: join(folder.path, "sandbox.mdb"), overlappingSync: false });
  await root.put("format-version", 99);
  await root.close();
  await expect(startSandbox({ data: folder.path })).rejects.toThrow("has format 99");
});
