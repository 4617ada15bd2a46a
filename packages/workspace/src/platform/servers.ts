import type { LookupFunction } from "node:net";
import { connect, type Server } from "@typeloom/typedb";
import { LRUCache } from "lru-cache";
import { sha256 } from "./secrets.ts";

export interface ServerAccess {
  readonly addresses: string;
  readonly username: string;
  readonly password: string;
  readonly ca?: string | undefined;
}

/** Keeps the most recently used clients, so that sockets and sign-in tokens outlast a request. */
export class ServerClients {
  // An evicted client may still be in use. Its idle sockets time out by themselves.
  readonly #clients = new LRUCache<string, Server>({ max: 200 });

  readonly #lookup: LookupFunction | undefined;

  constructor(lookup: LookupFunction | undefined) {
    this.#lookup = lookup;
  }

  /** An address that a user gave must pass the address policy. The operator's own need not. */
  get({ addresses, username, password, ca }: ServerAccess, givenBy: "operator" | "user"): Server {
    const key = sha256(JSON.stringify([givenBy, addresses, username, password, ca]));
    const lookup = givenBy === "user" ? this.#lookup : undefined;
    const client = this.#clients.get(key) ?? connect({ addresses, username, password, ca, lookup });
    this.#clients.set(key, client);
    return client;
  }

  async close(): Promise<void> {
    await Promise.all([...this.#clients.values()].map((client) => client.close()));
  }
}
