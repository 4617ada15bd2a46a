import { afterEach, expect, it, vi } from "vitest";
import { Client } from "../testing/client.ts";
import { useServer } from "../testing/use-server.ts";

const server = useServer({ limits: { tokenSeconds: 3600 } });
afterEach(() => vi.restoreAllMocks());

async function userNamed(name) {
  await server.client.must("POST", `/users/${name}`, { password: "first" });
  return Client.signIn(server.client.url, name, "first");
}

it("lets a user manage only their own account and transactions", async () => {
  const ada = await userNamed("ada");
  const transaction = await (await server.database()).open("read");
  expect((await ada.call("GET", "/users/ada")).json).toEqual({ username: "ada" });
  for (const [method, path] of [
    ["GET", "/users"],
    ["DELETE", "/users/admin"],
    ["POST", "/users/eve"],
    ["PUT", "/users/admin"],
    ["POST", `${transaction.path}/close`],
  ]) {
    const body = method === "POST" || method === "PUT" ? { password: "x" } : undefined;
    expect((await ada.call(method, path, body)).status, path).toBe(403);
  }
});

it("signs a user out and ends their transactions when their password changes", async () => {
  const [bo, database] = [await userNamed("bo"), await server.database()];
  await bo.must("POST", "/transactions/open", { databaseName: database.name, transactionType: "schema" });
  await server.client.must("PUT", "/users/bo", { password: "second" });
  expect((await bo.call("GET", "/databases")).json.code).toBe("AUT3");
  await expect(Client.signIn(bo.url, "bo", "first")).rejects.toThrow("AUT1");
  await database.schema("define entity unlocked;");
});

it("keeps the administrator, and refuses a name that is taken", async () => {
  expect((await server.client.call("DELETE", "/users/admin")).json.code).toBe("USD1");
  expect((await server.client.call("POST", "/users/admin", { password: "x" })).json.code).toBe("USC2");
});

it("lets a token expire", async () => {
  vi.spyOn(Date, "now").mockReturnValue(Date.now() + 3_601_000);
  expect((await server.client.call("GET", "/databases")).json.code).toBe("AUT3");
});
