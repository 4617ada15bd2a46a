import { expect, test } from "vitest";
import { client, fakeServer } from "./testing/fake-server.ts";

const hangs = (onHang = () => {}) =>
  fakeServer((call) => {
    if (call !== "query") return undefined;
    onHang();
    return "hang";
  });

test("a query that times out closes its transaction, and is never committed", async () => {
  const { url, calls } = await hangs();
  const writing = client(url).query("shop", "write", "insert $x isa a;", { timeoutMs: 20 });
  await expect(writing).rejects.toMatchObject({ kind: "timeout" });
  expect(calls).toContain("close");
  expect(calls).not.toContain("commit");
});

test("a request can be aborted", async () => {
  const controller = new AbortController();
  const { url } = await hangs(() => controller.abort());
  const reading = client(url).query("shop", "read", "match $x isa a;", { signal: controller.signal });
  await expect(reading).rejects.toMatchObject({ kind: "aborted" });
});

test("an answer over the limit is refused", async () => {
  const { url } = await fakeServer((call) => (call === "schema" ? { body: "x".repeat(5000) } : undefined));
  await expect(client(url, { maxAnswerBytes: 4999 }).schema("shop")).rejects.toMatchObject({ kind: "too-large" });
  expect(await client(url, { maxAnswerBytes: 5000 }).schema("shop")).toHaveLength(5000);
});

test("a redirect is not followed", async () => {
  const elsewhere = await fakeServer();
  const redirect = { status: 307, headers: { location: `${elsewhere.url}/v1/databases` }, body: "" };
  const { url } = await fakeServer((call) => (call === "databases" ? redirect : undefined));
  await expect(client(url).databases()).rejects.toThrow("status 307");
  expect(elsewhere.calls).toEqual([]);
});

test("the lookup hook resolves names, and can refuse names and literals", async () => {
  const { url, calls } = await fakeServer();
  const named = url.replace("127.0.0.1", "db.invalid");
  const refuse = (_host, _options, done) => done(new Error("Not that one."), "");
  for (const address of [url, named]) {
    await expect(client(address, { lookup: refuse }).info()).rejects.toMatchObject({
      kind: "blocked",
      message: "Not that one.",
    });
  }
  expect(calls).toEqual([]);

  const lookup = (_host, { all }, done) => done(null, all ? [{ address: "127.0.0.1", family: 4 }] : "127.0.0.1", 4);
  expect(await client(named, { lookup }).databases()).toEqual(["shop"]);
});

test("a database's name stays one segment of the path", async () => {
  const { url, calls } = await fakeServer();
  await client(url).createDatabase("a/../b?c");
  expect(calls.at(-1)).toBe("a%2F..%2Fb%3Fc");
  await expect(client(url).deleteDatabase("..")).rejects.toThrow("cannot be the name");
});
