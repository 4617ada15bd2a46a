import { once } from "node:events";
import { createServer } from "node:http";
import { promisify } from "node:util";
import { startSandbox } from "@typeloom/sandbox";
import { describe, expect, onTestFinished, test } from "vitest";
import { publicLookup, RefusedAddress } from "./address-policy.ts";
import { createOutbound } from "./outbound.ts";
import { ServerClients } from "./servers.ts";

const answering = (names) => async (host) =>
  (names[host] ?? [host]).map((address) => ({ address, family: address.includes(":") ? 6 : 4 }));

// These only ask the policy. No socket is opened.
describe("the policy", () => {
  const ask = (addresses, allowed = []) =>
    promisify(publicLookup(allowed, answering({ host: addresses })))("host", { all: true });

  test.each([
    "127.0.0.1",
    "0.0.0.0",
    "10.1.2.3",
    "172.31.0.1",
    "192.168.0.1",
    "169.254.1.1",
    "100.64.0.1",
    "::1",
    "::",
    "fd00::1",
    "fe80::1",
    "::ffff:10.0.0.1",
    "64:ff9b::a00:1",
  ])("refuses %s, even beside a public address", async (address) => {
    await expect(ask(["203.0.113.7", address])).rejects.toThrow(RefusedAddress);
  });

  test("passes public addresses, and private ones in a range that the operator allows", async () => {
    expect(await ask(["203.0.113.7", "172.32.0.1", "2001:db8::1"])).toHaveLength(3);
    expect(await ask(["10.1.2.3"], ["10.1.0.0/16"])).toHaveLength(1);
    await expect(ask(["10.2.0.1"], ["10.1.0.0/16"])).rejects.toThrow(RefusedAddress);
  });
});

describe("on this test's own loopback servers", () => {
  async function serve(host, answer) {
    const requests = [];
    const server = createServer((request, response) => requests.push(request.url) && answer(request, response)).listen(
      0,
      host,
    );
    await once(server, "listening");
    onTestFinished(() => server.close().closeAllConnections());
    return { port: server.address().port, requests };
  }

  // Only Linux answers on all of 127.0.0.0/8.
  test.runIf(process.platform === "linux")(
    "a request is refused by name, by literal and after a redirect",
    async () => {
      const inner = await serve("127.0.0.2", (_, response) => response.end());
      const outer = await serve("127.0.0.1", ({ url }, response) =>
        response.writeHead(url === "/away" ? 302 : 200, { location: `http://inner.test:${inner.port}/` }).end(),
      );
      const names = answering({ "outer.test": ["127.0.0.1"], "inner.test": ["127.0.0.2"] });
      const get = (allowed, url) => {
        const outbound = createOutbound(publicLookup(allowed, names));
        onTestFinished(outbound.close);
        return outbound.fetch(url, { method: "GET" }).then(
          ({ status }) => status,
          ({ cause }) => cause.constructor,
        );
      };

      expect(await get([], `http://outer.test:${outer.port}/`)).toBe(RefusedAddress);
      expect(await get([], `http://127.0.0.1:${outer.port}/`)).toBe(RefusedAddress);
      expect(outer.requests).toEqual([]);
      expect(await get(["127.0.0.1/32"], `http://outer.test:${outer.port}/`)).toBe(200);
      expect(await get(["127.0.0.1/32"], `http://outer.test:${outer.port}/away`)).toBe(RefusedAddress);
      expect(inner.requests).toEqual([]);
    },
  );

  test("a TypeDB address is refused from a user, and not from the operator", async () => {
    const sandbox = await startSandbox({ port: 0 });
    const servers = new ServerClients(publicLookup([], answering({})));
    onTestFinished(() => servers.close().then(sandbox.close));
    const access = { addresses: sandbox.url, username: "admin", password: "password" };
    expect(await servers.get(access, "operator").databases()).toEqual([]);
    await expect(servers.get(access, "user").databases()).rejects.toThrow("private address");
  });
});
