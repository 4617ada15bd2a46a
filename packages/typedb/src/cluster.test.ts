import { expect, test } from "vitest";
import { client, deadAddress, fakeServer } from "./testing/fake-server.ts";

const on = (wanted, reply) => fakeServer((call) => (call === wanted ? reply : undefined));
const write = (server) => server.query("shop", "write", "insert $x isa a;");

test("moves on from a member that is down, and stays on the one that works", async () => {
  const [unavailable, working] = [await on("open", { status: 503, body: "" }), await fakeServer()];
  const server = client([await deadAddress(), unavailable.url, working.url]);
  await write(server);
  await write(server);
  expect(unavailable.calls).toEqual(["version", "signin", "open"]);
  expect(working.calls.filter((call) => call === "commit")).toHaveLength(2);
});

test("goes to the primary that a member names, if it is listed", async () => {
  const [other, primary] = [await fakeServer(), await fakeServer()];
  const follower = await on("open", { status: 421, body: { code: "C1", message: "", primaryAddress: primary.host } });
  await expect(write(client(follower.url))).rejects.toThrow(`is not the cluster's primary, which is ${primary.host}`);
  expect(primary.calls).toEqual([]);

  await write(client([follower.url, other.url, primary.url]));
  expect(other.calls).toEqual([]);
  expect(primary.calls).toContain("commit");
});

test("repeats a read elsewhere when its reply is lost", async () => {
  const [broken, working] = [await on("query", "drop"), await fakeServer()];
  expect(await client([broken.url, working.url]).query("shop", "read", "match $x isa a;")).toMatchObject({
    answers: [],
  });
});

test.each([
  ["commit", "drop", "outcome-unknown"],
  ["commit", { status: 504, body: "" }, "outcome-unknown"],
  ["query", "drop", "connection-lost"],
])("never resends a write after %s gets %j", async (call, reply, kind) => {
  const [broken, other] = [await on(call, reply), await fakeServer()];
  await expect(write(client([broken.url, other.url]))).rejects.toMatchObject({ kind });
  expect(broken.calls.filter((made) => made === call)).toHaveLength(1);
  expect(other.calls).toEqual([]);
});

test("says what went wrong at each address", async () => {
  const addresses = [(await on("version", { body: "hello" })).url, await deadAddress()];
  await expect(client(addresses).databases()).rejects.toThrow(
    /No address[\s\S]*is not TypeDB[\s\S]*Nothing is listening/,
  );
});

test("renews an expired token in the middle of a transaction", async () => {
  let valid = 1;
  const { url, calls } = await fakeServer((call, { headers }) => {
    if (call === "signin") return { body: { token: `t${valid}` } };
    return call === "version" || headers.authorization === `Bearer t${valid}` ? undefined : { status: 401, body: "" };
  });
  const transaction = await client(url).open("shop", "write");
  valid++;
  await transaction.commit();
  expect(calls.slice(-4)).toEqual(["commit", "version", "signin", "commit"]);
});
