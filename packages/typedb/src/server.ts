import { Cluster } from "./cluster.ts";
import { isTypeDBError, TypeDBError } from "./errors.ts";
import type { ConnectOptions, QueryOptions, RequestOptions, TransactionOptions } from "./options.ts";
import { openPayload, queryPayload } from "./payloads.ts";
import { answerReply, databasesReply, decode, openReply } from "./replies.ts";
import { repairSchemaText } from "./schema-text.ts";
import { Transaction } from "./transaction.ts";
import type { HttpReply, HttpRequest } from "./transport.ts";
import type { QueryAnswer, TransactionHandle, TransactionType } from "./wire/answers.ts";
import type { ServerInfo } from "./wire/server-info.ts";

/** Nothing is dialled until the first call; `info()` is the way to test a connection. */
export function connect(options: ConnectOptions): Server {
  return new Server(options);
}

/** A TypeDB server or cluster. */
export class Server {
  readonly #cluster: Cluster;

  constructor(options: ConnectOptions) {
    this.#cluster = new Cluster(options);
  }

  info(options: RequestOptions = {}): Promise<ServerInfo> {
    return this.#cluster.run({ ...options, repeatable: true }, async (member) => {
      await member.request({ ...options, method: "GET", path: "/version" });
      return (await member.signIn(options)).info;
    });
  }

  async databases(options: RequestOptions = {}): Promise<string[]> {
    const reply = await this.#read({ ...options, method: "GET", path: "/databases" });
    return decode(databasesReply, reply).databases.map(({ name }) => name);
  }

  hasDatabase(name: string, options: RequestOptions = {}): Promise<boolean> {
    return found(this.#read({ ...options, method: "GET", path: databasePath(name) }));
  }

  /** Does nothing to a database that exists. */
  async createDatabase(name: string, options: RequestOptions = {}): Promise<void> {
    await this.#write({ ...options, method: "POST", path: databasePath(name) });
  }

  /** Does nothing when there is no such database. */
  async deleteDatabase(name: string, options: RequestOptions = {}): Promise<void> {
    if (!(await this.hasDatabase(name, options))) return;
    await found(this.#write({ ...options, method: "DELETE", path: databasePath(name) }));
  }

  /** The committed types and functions, as one `define` query. */
  async schema(database: string, options: RequestOptions = {}): Promise<string> {
    const path = `${databasePath(database)}/schema`;
    return this.#cluster.run({ ...options, repeatable: true }, async (member) => {
      const { text } = await member.request({ ...options, method: "GET", path });
      const { info } = await member.signIn(options);
      // The sandbox and the gateway write their strings as TypeQL already.
      return info.distribution.startsWith("Typeloom") ? text : repairSchemaText(text);
    });
  }

  /** One query in a transaction of its own, committed unless it only reads. */
  async query(
    database: string,
    type: TransactionType,
    text: string,
    options: QueryOptions & TransactionOptions = {},
  ): Promise<QueryAnswer> {
    // The server's one-shot endpoint would commit a write even after the caller had given up on it.
    if (type !== "read") return this.transaction(database, type, (open) => open.query(text, options), options);
    const body = { ...openPayload(database, type, options), ...queryPayload(text, options), commit: false };
    return decode(answerReply, await this.#read({ ...options, method: "POST", path: "/query", body }));
  }

  open(database: string, type: TransactionType, options: TransactionOptions = {}): Promise<Transaction> {
    const body = openPayload(database, type, options);
    // Abandoning this request would leave a transaction, and perhaps the schema lock, that nobody can close.
    const limits = { timeoutMs: (options.schemaLockTimeoutMs ?? 10_000) + 30_000 };
    return this.#cluster.run({ ...options, repeatable: true }, async (member) => {
      const reply = await member.request({ ...limits, method: "POST", path: "/transactions/open", body });
      const transaction = new Transaction(member, decode(openReply, reply).transactionId);
      if (!options.signal?.aborted) return transaction;
      await transaction.close();
      throw new TypeDBError("aborted", "The request was cancelled.");
    });
  }

  /** Finds a transaction that this user opened, perhaps in another process. */
  attach({ id, address }: TransactionHandle): Transaction {
    return new Transaction(this.#cluster.member(address), id);
  }

  /** Commits when `work` returns, unless the transaction only reads, and closes it when `work` throws. */
  async transaction<T>(
    database: string,
    type: TransactionType,
    work: (transaction: Transaction) => Promise<T>,
    options: TransactionOptions = {},
  ): Promise<T> {
    const transaction = await this.open(database, type, options);
    try {
      const result = await work(transaction);
      await (type === "read" ? transaction.close() : transaction.commit(options));
      return result;
    } catch (error) {
      await transaction.close();
      throw error;
    }
  }

  /** Frees the sockets. Open transactions stay open on the server. */
  close(): void {
    this.#cluster.close();
  }

  #read(request: HttpRequest): Promise<HttpReply> {
    return this.#cluster.run({ ...request, repeatable: true }, (member) => member.request(request));
  }

  #write(request: HttpRequest): Promise<HttpReply> {
    return this.#cluster.run({ ...request, repeatable: false }, (member) => member.request(request));
  }
}

function databasePath(name: string): string {
  // A URL resolves dot segments even when they are escaped.
  if (/^\.{0,2}$/.test(name)) throw new TypeDBError("refused", `"${name}" cannot be the name of a database.`);
  return `/databases/${encodeURIComponent(name)}`;
}

async function found(request: Promise<unknown>): Promise<boolean> {
  try {
    await request;
    return true;
  } catch (error) {
    if (isTypeDBError(error, "database-not-found")) return false;
    throw error;
  }
}
