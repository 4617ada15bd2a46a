import { EventEmitter, on, setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { Queryable } from "@typeloom/db";
import pg from "pg";
import type { Logger } from "pino";
import { WorkspaceError } from "./errors.ts";

const CHANNEL = "typeloom";

/** `resync` comes first, and again after every lost connection: events may have been missed, so read the state. */
export type BusEvent<T> = { readonly kind: "resync" } | { readonly kind: "message"; readonly data: T };

/** Tells every process. Within a transaction it is sent at commit. PostgreSQL takes 8,000 bytes at most: send ids. */
export async function publish(db: Queryable, topic: string, data: unknown): Promise<void> {
  await db.$executeRaw`SELECT pg_notify(${CHANNEL}, ${JSON.stringify({ topic, data })})`;
}

/** Hears what any process publishes, over one connection that opens on first use. */
export class EventBus {
  readonly #topics = new EventEmitter().setMaxListeners(0);
  readonly #closing = new AbortController();
  readonly #url: string;
  readonly #log: Logger;
  #listening: Promise<void> | undefined;
  #connected = false;

  constructor(url: string, log: Logger) {
    this.#url = url;
    this.#log = log;
    setMaxListeners(0, this.#closing.signal);
  }

  /** Ends when the signal aborts. Throws when the bus closes, which makes a browser connect to another process. */
  async *subscribe<T>(topic: string, signal?: AbortSignal): AsyncGenerator<BusEvent<T>> {
    const done = new AbortController();
    const stop = () => done.abort();
    for (const source of [signal, this.#closing.signal]) {
      if (source?.aborted) stop();
      source?.addEventListener("abort", stop, { signal: done.signal });
    }
    try {
      const events = on(this.#topics, topic, { signal: done.signal });
      this.#listening ??= this.#listen();
      if (this.#connected) yield { kind: "resync" };
      for await (const [event] of events) yield event;
    } catch (error) {
      if (this.#closing.signal.aborted) throw new WorkspaceError("unavailable", "This server is shutting down.");
      if (!done.signal.aborted) throw error;
    } finally {
      stop();
    }
  }

  async close(): Promise<void> {
    this.#closing.abort();
    await this.#listening;
  }

  async #listen(): Promise<void> {
    const { signal } = this.#closing;
    while (!signal.aborted) {
      await this.#holdConnection(signal).catch((error) => this.#log.warn({ err: error }, "lost the event connection"));
      this.#connected = false;
      await sleep(500, undefined, { signal }).catch(() => {});
    }
  }

  async #holdConnection(signal: AbortSignal): Promise<void> {
    const client = new pg.Client({ connectionString: this.#url, keepAlive: true, connectionTimeoutMillis: 10_000 });
    let wake = () => {};
    const ended = new Promise<Error | undefined>((resolve) => {
      wake = () => resolve(undefined);
      client.on("error", resolve);
    });
    client.on("notification", ({ payload = "{}" }) => {
      const { topic, data } = JSON.parse(payload);
      this.#topics.emit(topic, { kind: "message", data });
    });
    signal.addEventListener("abort", wake);
    try {
      await client.connect();
      await client.query(`LISTEN ${CHANNEL}`);
      this.#connected = true;
      for (const topic of this.#topics.eventNames()) {
        if (topic !== "error") this.#topics.emit(topic, { kind: "resync" });
      }
      const error = await ended;
      if (error) throw error;
    } finally {
      signal.removeEventListener("abort", wake);
      await client.end();
    }
  }
}
