import { isTypeDBError, TypeDBError } from "./errors.ts";
import type { Member } from "./member.ts";
import type { QueryOptions, RequestOptions } from "./options.ts";
import { queryPayload } from "./payloads.ts";
import { answerReply, decode } from "./replies.ts";
import type { QueryAnswer, TransactionHandle } from "./wire/answers.ts";
import { type ExactJson, parseExactJson } from "./wire/exact-json.ts";

/** An open transaction. It lives on one server, so its requests never fail over. */
export class Transaction {
  readonly handle: TransactionHandle;
  readonly #member: Member;

  constructor(member: Member, id: string) {
    this.handle = { id, address: member.address };
    this.#member = member;
  }

  /** A query whose answer never came may or may not have run, so the transaction is then closed. */
  async query(text: string, options: QueryOptions = {}): Promise<QueryAnswer> {
    try {
      return decode(answerReply, await this.#post("query", options, queryPayload(text, options)));
    } catch (error) {
      if (isTypeDBError(error, "timeout", "aborted", "connection-lost")) await this.close();
      throw error;
    }
  }

  async analyze(query: string, options: RequestOptions = {}): Promise<ExactJson> {
    return parseExactJson((await this.#post("analyze", options, { query })).text);
  }

  /** Sent once. Throws `outcome-unknown` when no verdict comes back. */
  async commit(options: RequestOptions = {}): Promise<void> {
    if (options.signal?.aborted) throw new TypeDBError("aborted", "The request was cancelled.");
    await this.#member.signIn(options);
    try {
      await this.#post("commit", options);
    } catch (cause) {
      if (!isTypeDBError(cause, "timeout", "aborted", "connection-lost", "server-fault", "not-primary")) throw cause;
      throw new TypeDBError("outcome-unknown", `${cause.message} The commit may or may not have happened.`, { cause });
    }
  }

  /** Discards the changes and keeps the transaction open. */
  async rollback(options: RequestOptions = {}): Promise<void> {
    await this.#post("rollback", options);
  }

  /** Discards the changes. It never throws: a transaction that cannot be reached expires by itself. */
  async close(): Promise<void> {
    await this.#post("close", { timeoutMs: 5_000 }).catch(() => {});
  }

  #post(action: string, options: RequestOptions, body?: unknown) {
    const path = `/transactions/${encodeURIComponent(this.handle.id)}/${action}`;
    return this.#member.request({ ...options, method: "POST", path, body });
  }
}
