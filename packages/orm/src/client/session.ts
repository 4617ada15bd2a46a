import { TransactionError } from "../errors.ts";
import { parseAnswer } from "../values/wire.ts";
import type { Http } from "./http.ts";

export type Access = "read" | "write";
export type GivenRow = Readonly<Record<string, string | number | null>>;

export interface Statement {
  readonly type: Access;
  readonly text: string;
  /** The input of the query's `given` stage. */
  readonly rows?: readonly GivenRow[];
}

export interface Answer {
  readonly answerType: "ok" | "conceptRows" | "conceptDocuments";
  readonly answers: readonly unknown[] | null;
}

export interface TransactionOptions {
  /** A read transaction gives several reads one snapshot. The default is `write`. */
  readonly type?: Access;
  /** When the server ends the transaction. Its own default is five minutes. */
  readonly timeoutMs?: number;
}

/** Where statements run: each in a transaction of its own, or all in one. */
export interface Session {
  run(statement: Statement): Promise<Answer>;
  /** The statements of `work` see one snapshot, and none of its writes last if it throws. */
  atomic<Result>(options: TransactionOptions, work: (session: Session) => PromiseLike<Result>): Promise<Result>;
}

export interface Target {
  readonly http: Http;
  readonly database: string;
  readonly onQuery: ((statement: Statement) => void) | undefined;
}

/** The server's own limit would cut a read short at 10,000 answers. */
const QUERY_OPTIONS = {
  answerCountLimit: Number.MAX_SAFE_INTEGER,
  includeInstanceTypes: true,
  includeQueryStructure: false,
};

async function send({ http, onQuery }: Target, path: string, statement: Statement, extra?: object): Promise<Answer> {
  onQuery?.(statement);
  const body = { query: statement.text, givenRows: statement.rows, queryOptions: QUERY_OPTIONS, ...extra };
  return parseAnswer(await http.request("POST", path, body)) as Answer;
}

export function autoCommit(target: Target): Session {
  const { http, database: databaseName } = target;
  return {
    run: (statement) =>
      send(target, "/query", statement, {
        databaseName,
        transactionType: statement.type,
        commit: statement.type === "write",
      }),
    async atomic({ type = "write", timeoutMs }, work) {
      const transactionOptions = timeoutMs === undefined ? undefined : { transactionTimeoutMillis: timeoutMs };
      const body = { databaseName, transactionType: type, transactionOptions };
      const { transactionId } = JSON.parse(await http.request("POST", "/transactions/open", body));
      const transaction = new Transaction(target, `/transactions/${encodeURIComponent(transactionId)}`, type);
      try {
        const result = await work(transaction);
        await transaction.finish();
        return result;
      } catch (error) {
        await transaction.abandon(error);
        throw error;
      }
    },
  };
}

class Transaction implements Session {
  readonly #target: Target;
  readonly #path: string;
  readonly #type: Access;
  /** Statements go one at a time, so that a commit cannot overtake one. */
  #queue: Promise<unknown> = Promise.resolve();
  #ended: TransactionError | undefined;

  constructor(target: Target, path: string, type: Access) {
    this.#target = target;
    this.#path = path;
    this.#type = type;
  }

  run(statement: Statement): Promise<Answer> {
    return this.#enqueue(() => this.#send(statement));
  }

  /** TypeDB has no savepoints, so work that fails after it has written takes the whole transaction with it. */
  atomic<Result>(_options: TransactionOptions, work: (session: Session) => PromiseLike<Result>): Promise<Result> {
    return this.#enqueue(async () => {
      let hasWritten = false;
      const session: Session = {
        run: (statement) => {
          hasWritten ||= statement.type === "write";
          return this.#send(statement);
        },
        atomic: async (_, inner) => inner(session),
      };
      try {
        return await work(session);
      } catch (error) {
        if (hasWritten) await this.abandon(error);
        throw error;
      }
    });
  }

  finish(): Promise<void> {
    return this.#enqueue(async () => {
      if (this.#ended) throw this.#ended;
      this.#ended = new TransactionError("The transaction has ended: await its queries before the callback returns");
      await this.#target.http.request("POST", `${this.#path}/${this.#type === "write" ? "commit" : "close"}`);
    });
  }

  async abandon(cause: unknown): Promise<void> {
    if (this.#ended) return;
    this.#ended = new TransactionError(`The transaction was rolled back after an error: ${cause}`, { cause });
    // The server may have closed it already, and will when it expires. The cause is what the caller needs.
    await this.#target.http.request("POST", `${this.#path}/close`).catch(() => undefined);
  }

  async #send(statement: Statement): Promise<Answer> {
    if (this.#ended) throw this.#ended;
    if (statement.type === "write" && this.#type === "read") {
      throw new TransactionError("A read transaction cannot write");
    }
    try {
      return await send(this.#target, `${this.#path}/query`, statement);
    } catch (error) {
      // TypeDB ends a write transaction when one of its queries fails.
      if (this.#type === "write") await this.abandon(error);
      throw error;
    }
  }

  #enqueue<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => undefined);
    return result;
  }
}
