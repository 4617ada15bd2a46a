import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import type { Server, Socket } from "node:net";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import type { ConnectOptions } from "../options.ts";
import { connect } from "../server.ts";

/** Listens on a free loopback port until the test ends, and returns `host:port`. */
export async function listen(server: Server): Promise<string> {
  const sockets = new Set<Socket>();
  server.on("connection", (socket) => sockets.add(socket.on("error", () => {})));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  const address = server.address();
  return `127.0.0.1:${typeof address === "object" ? address?.port : ""}`;
}

/** `drop` closes the connection with no reply, and `hang` never replies. */
export type Reply = { status?: number; headers?: http.OutgoingHttpHeaders; body: unknown } | "drop" | "hang";

const USUAL: Readonly<Record<string, unknown>> = {
  version: { distribution: "TypeDB CE", version: "3.12.3" },
  signin: { token: "token" },
  databases: { databases: [{ name: "shop" }] },
  open: { transactionId: "one" },
  query: { queryType: "read", answerType: "conceptRows", answers: [] },
};

/** A stand-in for TypeDB. `calls` lists the last segment of each path asked for, and `misbehave` may override a reply. */
export async function fakeServer(
  misbehave: (call: string, request: http.IncomingMessage) => Reply | undefined = () => undefined,
  tls?: { key: string; cert: string },
) {
  const calls: string[] = [];
  async function handle(request: http.IncomingMessage, response: http.ServerResponse) {
    await text(request);
    const call = request.url?.split("/").at(-1) ?? "";
    calls.push(call);
    const reply = misbehave(call, request) ?? { body: USUAL[call] ?? "" };
    if (reply === "drop") request.socket.destroy();
    if (typeof reply === "string") return;
    response.writeHead(reply.status ?? 200, reply.headers);
    response.end(typeof reply.body === "string" ? reply.body : JSON.stringify(reply.body));
  }
  const host = await listen(tls ? https.createServer(tls, handle) : http.createServer(handle));
  return { host, url: `${tls ? "https" : "http"}://${host}`, calls };
}

export function client(addresses: ConnectOptions["addresses"], options: Partial<ConnectOptions> = {}) {
  const server = connect({ addresses, username: "admin", password: "password", connectTimeoutMs: 60_000, ...options });
  onTestFinished(() => server.close());
  return server;
}

/** An address that had a server a moment ago. */
export async function deadAddress(): Promise<string> {
  const server = http.createServer();
  const host = await listen(server);
  await once(server.close(), "close");
  return `http://${host}`;
}
