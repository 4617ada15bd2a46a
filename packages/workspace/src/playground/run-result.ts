import type { Span } from "@typeloom/typeql";

/** Why a script stopped. The first four are found before anything is sent. */
export type FailureKind = "invalid" | "type-error" | "hazard" | "schema-query" | "refused" | "timeout" | "unavailable";

export interface RunFailure {
  readonly kind: FailureKind;
  readonly message: string;
  /** Which query of the script, from 0. Absent when the fault is the whole script's, as with a refused commit. */
  readonly query?: number | undefined;
  /** In the script's text. */
  readonly span?: Span | undefined;
  /** All that the server said. */
  readonly detail?: string | undefined;
}

export interface QueryResult {
  readonly span: Span;
  /** A `QueryAnswer` for `parseExactJson`. It travels as text so that nothing on the way can round an integer. */
  readonly answer: string;
  readonly count: number;
  /** There were more answers than the limit. */
  readonly truncated: boolean;
}

export interface RunResult {
  /** Inside a held transaction a success is `pending`, and a failure is `lost`, as it takes the transaction with it. */
  readonly outcome: "read" | "committed" | "rolled-back" | "failed" | "pending" | "lost";
  /** One for each query that ran, in order. */
  readonly results: readonly QueryResult[];
  readonly failure?: RunFailure | undefined;
  readonly elapsedMs: number;
}
