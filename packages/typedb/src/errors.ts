export type TypeDBErrorKind =
  | "bad-address"
  /** The `lookup` hook refused the address. */
  | "blocked"
  | "unreachable"
  | "wrong-port"
  | "wrong-scheme"
  | "certificate"
  | "unsupported-version"
  | "unauthorized"
  | "not-primary"
  | "timeout"
  | "aborted"
  | "too-large"
  | "connection-lost"
  /** A commit was sent and no verdict came back: it may or may not have happened. */
  | "outcome-unknown"
  | "schema-locked"
  | "database-not-found"
  | "transaction-closed"
  /** The server understood the request and refused it, as it does a faulty query or commit. */
  | "refused"
  | "server-fault";

interface Details {
  readonly code?: string | undefined;
  readonly status?: number;
  readonly primaryAddress?: string | undefined;
  readonly cause?: unknown;
}

export class TypeDBError extends Error {
  override readonly name = "TypeDBError";
  readonly kind: TypeDBErrorKind;
  /** The server's code for the root cause, such as `INF11`. */
  readonly code: string | undefined;
  readonly status: number | undefined;
  /** Where a cluster says its primary is. */
  readonly primaryAddress: string | undefined;

  constructor(kind: TypeDBErrorKind, message: string, { code, status, primaryAddress, cause }: Details = {}) {
    super(message, cause === undefined ? {} : { cause });
    this.kind = kind;
    this.code = code;
    this.status = status;
    this.primaryAddress = primaryAddress;
  }
}

export function isTypeDBError(error: unknown, ...kinds: TypeDBErrorKind[]): error is TypeDBError {
  return error instanceof TypeDBError && (kinds.length === 0 || kinds.includes(error.kind));
}
