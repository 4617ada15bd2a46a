import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { createInterface } from "node:readline";
import { buffer } from "node:stream/consumers";
import { startPostgres } from "@typeloom/db/embedded";
import { temporaryFolder } from "@typeloom/testing";
import getPort from "get-port";

// What a deployment stands on, each on loopback and each able to go away and come back on the same port.

export async function startOwnPostgres() {
  const folder = temporaryFolder();
  const options = { folder: folder.path, password: "for-tests", port: await getPort(), durable: false };
  let server = await startPostgres(options);
  return {
    url: server.url,
    stop: () => server.stop(),
    async start() {
      server = await startPostgres(options);
    },
    close: () => server.stop().then(folder.remove),
  };
}

export const hasRedis = spawnSync("redis-server", ["--version"]).status === 0;

/** It saves nothing, so stopping it loses its contents. */
export async function startRedis() {
  const port = await getPort();
  let child: ChildProcess | undefined;
  async function start() {
    const started = spawn("redis-server", ["--bind", "127.0.0.1", "--port", String(port), "--save", ""], {
      stdio: ["ignore", "pipe", "ignore"],
    });
    child = started;
    await new Promise((resolve, reject) => {
      createInterface({ input: started.stdout }).on("line", (line) => /Ready to accept/i.test(line) && resolve(line));
      started.on("exit", () => reject(new Error("Redis did not start.")));
    });
  }
  async function stop() {
    if (child?.kill("SIGKILL")) await once(child, "exit");
  }
  await start();
  return { url: `redis://127.0.0.1:${port}`, start, stop };
}

interface Trap {
  matches(path: string, body: string): boolean;
  readonly when: "before" | "after";
  caught(release: () => void): void;
}

/** Stands between the product and a TypeDB server, to hold a chosen request or to take the server away. */
export async function startTypeDBProxy(target: string) {
  let traps: Trap[] = [];
  const server = createServer(async (request, response) => {
    try {
      const { url = "", method, headers } = request;
      const body = await buffer(request);
      const trap = traps.find(({ matches }) => matches(url, String(body)));
      traps = traps.filter((other) => other !== trap);
      if (trap?.when === "before") await new Promise<void>(trap.caught);
      if (response.destroyed) return;
      const reply = await fetch(target + url, {
        method,
        headers: { authorization: headers.authorization ?? "", "content-type": "application/json" },
        body: body.length > 0 ? new Uint8Array(body) : undefined,
      });
      const answer = Buffer.from(await reply.arrayBuffer());
      if (trap?.when === "after") await new Promise<void>(trap.caught);
      response.writeHead(reply.status, { "content-length": answer.length }).end(answer);
    } catch {
      response.destroy();
    }
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;

  return {
    url: `http://127.0.0.1:${port}`,
    /** Settles with a way to let go once the next matching request is held, before or after the server has seen it. */
    hold: (when: Trap["when"], matches: Trap["matches"]) =>
      new Promise<() => void>((caught) => traps.push({ when, matches, caught })),
    stop: () => server.close().closeAllConnections(),
    start: () => once(server.listen(port, "127.0.0.1"), "listening"),
  };
}
