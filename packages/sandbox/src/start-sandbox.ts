import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { isIPv6 } from "node:net";
import { Tokens } from "./auth/tokens.ts";
import { Users } from "./auth/users.ts";
import { Databases } from "./database/databases.ts";
import { Transactions } from "./database/transactions.ts";
import { createHandler } from "./http/handler.ts";
import { DEFAULT_LIMITS, type Limits } from "./limits.ts";
import { openLmdbStorage } from "./persistence/lmdb-storage.ts";
import { noStorage } from "./persistence/storage.ts";

export interface SandboxOptions {
  /** A free one by default. */
  readonly port?: number;
  /** The loopback address by default. */
  readonly host?: string;
  /** A folder in which databases and users outlive the process. Without it, nothing is written. */
  readonly data?: string;
  /** The administrator: `admin` by default. */
  readonly username?: string;
  /** By default the one stored in `data`, or else `password`. */
  readonly password?: string;
  readonly limits?: Partial<Limits>;
}

export interface Sandbox {
  /** For example `http://127.0.0.1:41237`. */
  readonly url: string;
  /** Ends open transactions and running queries, and frees the port and the data folder. */
  close(): Promise<void>;
}

/** Starts a TypeQL database in this process, and serves it over TypeDB's HTTP API. */
export async function startSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  const { port = 0, host = "127.0.0.1", data } = options;
  const chosen = Object.entries(options.limits ?? {}).filter(([, limit]) => limit !== undefined);
  const limits: Limits = { ...DEFAULT_LIMITS, ...Object.fromEntries(chosen) };
  const storage = data === undefined ? noStorage : await openLmdbStorage(data);
  try {
    const users = await Users.load(storage, options.username, options.password);
    const databases = new Databases(storage, limits);
    const transactions = new Transactions(databases, limits);
    const server = createServer(
      // Like TypeDB, it never closes an idle connection, which a client might be about to use.
      { keepAliveTimeout: 0 },
      createHandler({ users, databases, transactions, tokens: new Tokens(limits.tokenSeconds) }, limits),
    );
    await once(server.listen(port, host), "listening");

    async function stop(): Promise<void> {
      server.close();
      await transactions.shutDown();
      server.closeAllConnections();
      await storage.close();
    }
    let stopped: Promise<void> | undefined;
    return { url: `http://${isIPv6(host) ? `[${host}]` : host}:${portOf(server)}`, close: () => (stopped ??= stop()) };
  } catch (error) {
    await storage.close();
    throw error;
  }
}

function portOf(server: Server): number | undefined {
  const address = server.address();
  return typeof address === "object" ? address?.port : undefined;
}
