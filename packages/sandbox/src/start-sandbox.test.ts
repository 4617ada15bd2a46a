import { TypeDBHttpDriver } from "@typedb/driver-http";
import { hasShared, readShared } from "@typeloom/testing";
import { describe, expect, it } from "vitest";
import { startSandbox } from "./index.ts";
import { Client } from "./testing/client.ts";
import { corpusQueries } from "./testing/corpus.ts";
import { BOOKS, LIBRARY } from "./testing/library.ts";
import { useServer } from "./testing/use-server.ts";

it("serves TypeDB's own driver", async () => {
  const sandbox = await startSandbox({ username: "root", password: "secret" });
  const driver = new TypeDBHttpDriver({ addresses: [sandbox.url], username: "root", password: "secret" });
  try {
    expect((await driver.version()).ok.distribution).toBe("Typeloom Sandbox");
    await driver.createDatabase("library");
    expect((await driver.getDatabases()).ok).toEqual({ databases: [{ name: "library" }] });
    expect((await driver.oneShotQuery(LIBRARY, true, "library", "schema")).ok.answerType).toBe("ok");
    expect((await driver.getDatabaseSchema("library")).ok).toContain("fun reach");
    expect((await driver.getDatabaseTypeSchema("library")).ok).not.toContain("fun reach");

    const { transactionId } = (await driver.openTransaction("library", "write")).ok;
    await driver.query(transactionId, 'insert $_ isa person, has full-name "Gone";');
    await driver.rollbackTransaction(transactionId);
    await driver.query(transactionId, BOOKS);
    expect(await driver.commitTransaction(transactionId)).not.toHaveProperty("err");
    expect(await driver.query(transactionId, BOOKS)).toMatchObject({ status: 404, err: { code: "TSV12" } });

    const names = 'match $p has full-name $n; sort $n; fetch { "name": $n };';
    expect((await driver.oneShotQuery(names, false, "library", "read")).ok.answers).toEqual([
      { name: "Ada" },
      { name: "Bo" },
    ]);

    // A new password ends the token, so the driver has to sign in again by itself.
    await driver.updateUser("root", "secret");
    await driver.createUser("ada", "hers");
    expect((await driver.getUsers()).ok.users).toEqual([{ username: "root" }, { username: "ada" }]);
    await driver.deleteDatabase("library");
    expect((await driver.getDatabase("library")).status).toBe(404);
  } finally {
    await sandbox.close();
  }
});

it("shares nothing between two sandboxes, and frees its port on closing", async () => {
  const first = await startSandbox();
  const port = Number(new URL(first.url).port);
  await (await Client.signIn(first.url)).must("POST", "/databases/mine");
  await expect(startSandbox({ port })).rejects.toThrow("EADDRINUSE");
  const second = await startSandbox();
  expect((await (await Client.signIn(second.url)).must("GET", "/databases")).json).toEqual({ databases: [] });
  await Promise.all([first.close(), first.close(), second.close()]);
  await expect(Client.signIn(first.url)).rejects.toThrow();
});

describe.skipIf(!hasShared)("the corpus", () => {
  const server = useServer();

  // The counts are TypeDB's.
  it.each([
    ["bookstore", "schema", "data", 687, 801],
    ["social-network", "schema", "data", 6331, 10655],
    ["cyber-threat-intelligence", "schema", "data", 193, 40],
    ["advent", "schema-day-01", "data-day-01", 1359, 1266],
    ["advent", "schema-day-14", "data-day-14", 1631, 1892],
  ])("loads %s: %s and %s", async (folder, schema, data, ownerships, links) => {
    const database = await server.database(readShared("corpus", folder, `${schema}.tql`));
    const transaction = await database.open("write");
    for (const query of corpusQueries(`${folder}/${data}.tql`)) await transaction.query(query);
    await transaction.commit();
    expect([await database.count("$x has $a;"), await database.count("$r links ($role: $p);")]).toEqual([
      ownerships,
      links,
    ]);
  });
});
