import http from "node:http";
import https from "node:https";
import type { LookupFunction } from "node:net";
import { hostOf } from "./address.ts";
import { TypeDBError } from "./errors.ts";
import { guardedLookup, vetLiteral } from "./lookup.ts";
import type { ConnectOptions, RequestOptions } from "./options.ts";
import { stringifyExactJson } from "./wire/exact-json.ts";

export interface HttpRequest extends RequestOptions {
  readonly method: "GET" | "POST" | "DELETE";
  /** Below `/v1`. */
  readonly path: string;
  readonly body?: unknown;
}

export interface HttpReply {
  readonly status: number;
  readonly text: string;
}

/** Servers drop idle sockets, and a write sent down a dropped one could not be repeated, so ours expire first. */
const IDLE_MS = 2_000;

/** Single HTTP exchanges with one address. It never repeats a request and never follows a redirect. */
export class Transport {
  readonly address: string;
  readonly lookup: LookupFunction | undefined;
  readonly #options: ConnectOptions;
  readonly #client: typeof http | typeof https;
  readonly #agent: http.Agent;
  #lastReplyAt = 0;

  constructor(address: string, options: ConnectOptions) {
    this.address = address;
    this.lookup = options.lookup && guardedLookup(options.lookup);
    this.#options = options;
    this.#client = address.startsWith("https:") ? https : http;
    this.#agent = new this.#client.Agent({ keepAlive: true, timeout: IDLE_MS, ca: options.ca, lookup: this.lookup });
  }

  async send(request: HttpRequest, token?: string): Promise<HttpReply> {
    const url = new URL(`${this.address}/v1${request.path}`);
    await vetLiteral(hostOf(url), this.lookup);
    await this.#dropStaleSockets();
    const timeoutMs = request.timeoutMs ?? this.#options.timeoutMs ?? 60_000;
    const limit = request.maxAnswerBytes ?? this.#options.maxAnswerBytes ?? 256 * 2 ** 20;
    const body = request.body === undefined ? undefined : stringifyExactJson(request.body);
    const headers = { "content-type": "application/json", ...(token && { authorization: `Bearer ${token}` }) };
    const cancelled = () => new TypeDBError("aborted", "The request was cancelled.", { cause: request.signal?.reason });
    if (request.signal?.aborted) throw cancelled();

    const outgoing = this.#client.request(url, { method: request.method, agent: this.#agent, headers });
    const { promise, resolve, reject } = deferred<HttpReply>();
    const stop = (error: Error) => {
      reject(error);
      outgoing.destroy();
    };
    const abort = () => stop(cancelled());
    const timer = setTimeout(
      () => stop(new TypeDBError("timeout", `${this.address} did not answer within ${timeoutMs / 1000} s.`)),
      timeoutMs,
    );
    request.signal?.addEventListener("abort", abort);
    outgoing.on("error", reject).end(body);
    outgoing.on("response", (incoming) => readBody(incoming, limit).then(resolve, stop));
    try {
      return await promise;
    } finally {
      clearTimeout(timer);
      request.signal?.removeEventListener("abort", abort);
      this.#lastReplyAt = Date.now();
    }
  }

  close(): void {
    this.#agent.destroy();
  }

  /** The agent's own timer cannot fire while the caller keeps the event loop busy. */
  async #dropStaleSockets(): Promise<void> {
    if (Date.now() - this.#lastReplyAt < IDLE_MS) return;
    const idle = Object.values(this.#agent.freeSockets).flatMap((sockets) => sockets ?? []);
    await Promise.all(idle.map((socket) => new Promise((closed) => socket.once("close", closed).destroy())));
  }
}

function deferred<T>() {
  let resolve: (value: T) => void = () => {};
  let reject: (error: unknown) => void = () => {};
  const promise = new Promise<T>((...settlers) => {
    [resolve, reject] = settlers;
  });
  return { promise, resolve, reject };
}

async function readBody(incoming: http.IncomingMessage, limit: number): Promise<HttpReply> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of incoming) {
    size += chunk.length;
    if (size > limit) {
      const message = `The answer is larger than ${limit.toLocaleString("en")} bytes. Ask for less, for example with \`limit\`.`;
      throw new TypeDBError("too-large", message);
    }
    chunks.push(chunk);
  }
  return { status: incoming.statusCode ?? 0, text: Buffer.concat(chunks).toString("utf8") };
}
