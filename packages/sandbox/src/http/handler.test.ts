import { describe, expect, it } from "vitest";
import { useServer } from "../testing/use-server.ts";

const server = useServer();
const outcome = async (...call) => {
  const { status, text, json } = await server.client.call(...call);
  return text ? `${status} ${json.code}` : String(status);
};
const NO_TRANSACTION = "/transactions/00000000-0000-4000-8000-000000000000";

it.each([
  ["GET", "/health", undefined, "204"],
  ["GET", "/databases/absent", undefined, "404 HSR4"],
  ["GET", "/databases/absent/schema", undefined, "404 SRV3"],
  ["DELETE", "/databases/absent", undefined, "400 DBD1"],
  ["POST", "/databases/two%20words", undefined, "400 DBC1"],
  ["POST", "/databases/..%2Fup", undefined, "400 DBC1"],
  ["POST", "/databases/_system", undefined, "400 DBC2"],
  ["PUT", "/databases/absent", undefined, "405"],
  ["POST", "/signin", { username: "admin", password: "wrong" }, "401 AUT1"],
  ["POST", "/query", "{", "400 HSR2"],
  ["POST", "/query", Buffer.from([0x22, 0xff, 0x22]), "400 HSR2"],
  ["POST", "/signin", '{"username": "\\ud800", "password": ""}', "400 HSR2"],
  ["POST", "/transactions/open", { databaseName: "absent", transactionType: "other" }, "400 HSR2"],
  ["POST", "/transactions/open", { databaseName: "absent", transactionType: "read" }, "400 SRV3"],
  ["POST", "/transactions/nonsense/commit", undefined, "400 HSR7"],
  ["POST", `${NO_TRANSACTION}/commit`, undefined, "404 TSV12"],
  ["POST", `${NO_TRANSACTION}/close`, undefined, "200"],
])("%s %s %s is answered with %s", async (method, path, body, expected) => {
  expect(await outcome(method, path, body)).toBe(expected);
});

it("wants a valid token", async () => {
  expect(await outcome("GET", "/databases", undefined, { headers: { authorization: "" } })).toBe("401 AUT2");
  expect(await outcome("GET", "/databases", undefined, { headers: { authorization: "Bearer x" } })).toBe("401 AUT3");
});

it("does not delete a database that is in use", async () => {
  const database = await server.database();
  const transaction = await database.open("read");
  expect(await outcome("DELETE", `/databases/${database.name}`)).toBe("400 DBD2");
  await transaction.close();
  expect(await outcome("DELETE", `/databases/${database.name}`)).toBe("200");
});

it("analyzes a query without running it", async () => {
  const database = await server.database("define entity thing;");
  const transaction = await database.open("write");
  const { json } = await server.client.must("POST", `${transaction.path}/analyze`, { query: "insert $t isa thing;" });
  await transaction.commit();
  expect([json.query.stages[0].tag, await database.count("$t isa thing;")]).toEqual(["insert", 0]);
});

describe("the sandbox", () => {
  const sandbox = useServer({ limits: { requestMegabytes: 1 } });

  it("names itself, and gives each reply's length in bytes", async () => {
    expect((await sandbox.client.call("GET", "/version")).json).toEqual({
      distribution: "Typeloom Sandbox",
      version: "3.12.3",
    });
    const { headers, text } = await (await sandbox.database()).send("read", 'match let $x = "😀";');
    expect(Number(headers["content-length"])).toBe(Buffer.byteLength(text));
  });

  it("refuses a request over its limit", async () => {
    const reply = await (await sandbox.database()).send("read", "#".repeat(2 ** 21));
    expect([reply.status, reply.json.message]).toEqual([413, expect.stringContaining("1 MB")]);
  });
});
