import { connect, type Server } from "@typeloom/typedb";
import { sha256 } from "./secrets.ts";

export interface ServerAccess {
  readonly addresses: string;
  readonly username: string;
  readonly password: string;
  readonly ca?: string | undefined;
}

const KEPT = 200;

/** Keeps the most recently used clients, so that sockets and sign-in tokens outlast a request. */
export class ServerClients {
  readonly #clients = new Map<string, Server>();

  get(access: ServerAccess): Server {
    const key = sha256(JSON.stringify(access));
    const client = this.#clients.get(key) ?? connect(access);
    this.#clients.delete(key);
    this.#clients.set(key, client);
    // An evicted client may still be in use. Its idle sockets time out by themselves.
    const [oldest] = this.#clients.keys();
    if (this.#clients.size > KEPT && oldest) this.#clients.delete(oldest);
    return client;
  }

  async close(): Promise<void> {
    await Promise.all([...this.#clients.values()].map((client) => client.close()));
  }
}
