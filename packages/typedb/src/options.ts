import type { LookupFunction } from "node:net";
import type { GivenRow } from "./wire/answers.ts";

export interface ConnectOptions {
  /** The HTTP endpoint of one server or of each cluster member: a list, or one string with commas. */
  readonly addresses: string | readonly string[];
  readonly username: string;
  readonly password: string;
  /** PEM certificates to trust in place of the system's. */
  readonly ca?: string | undefined;
  /** Replaces `dns.lookup` for every new socket, IP literals included. An error from it refuses the address. */
  readonly lookup?: LookupFunction | undefined;
  /** For each request. 60 s by default. */
  readonly timeoutMs?: number | undefined;
  /** For reaching an address and signing in, before the next one is tried. 10 s by default. */
  readonly connectTimeoutMs?: number | undefined;
  /** For each reply. 256 MiB by default. */
  readonly maxAnswerBytes?: number | undefined;
}

export interface RequestOptions {
  readonly signal?: AbortSignal | undefined;
  readonly timeoutMs?: number | undefined;
  readonly maxAnswerBytes?: number | undefined;
}

export interface QueryOptions extends RequestOptions {
  readonly givenRows?: readonly GivenRow[] | undefined;
  /** The server's default is 10,000. */
  readonly answerCountLimit?: number | undefined;
  readonly includeInstanceTypes?: boolean | undefined;
  readonly includeQueryStructure?: boolean | undefined;
}

export interface TransactionOptions extends RequestOptions {
  /** How long the transaction may live. The server's default is 5 minutes. */
  readonly transactionTimeoutMs?: number | undefined;
  /** How long to wait for a schema transaction to end. The server's default is 10 s. */
  readonly schemaLockTimeoutMs?: number | undefined;
}
