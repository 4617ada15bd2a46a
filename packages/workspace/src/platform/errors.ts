import { isUniqueViolation } from "@typeloom/db";
import { isTypeDBError } from "@typeloom/typedb";

export type ErrorKind =
  "unauthenticated" | "forbidden" | "not-found" | "invalid" | "conflict" | "too-large" | "rate-limited" | "unavailable";

export const HTTP_STATUSES: Record<ErrorKind, number> = {
  invalid: 400,
  unauthenticated: 401,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  "too-large": 413,
  "rate-limited": 429,
  unavailable: 503,
};

/** A diagnostic with its line and column, for a reader that does not hold the text. */
export interface Problem {
  readonly code: string;
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** An error whose message is meant for the user. Any other error is a fault of ours, and is only logged. */
export class WorkspaceError extends Error {
  override readonly name = "WorkspaceError";
  readonly kind: ErrorKind;
  readonly problems: readonly Problem[];

  constructor(kind: ErrorKind, message: string, problems: readonly Problem[] = []) {
    super(message);
    this.kind = kind;
    this.problems = problems;
  }
}

/** Another team's rows get the same answer as missing ones, so ids reveal nothing. */
export function found<T>(row: T | null | undefined, what: string): T {
  if (row === null || row === undefined) throw new WorkspaceError("not-found", `That ${what} does not exist.`);
  return row;
}

/** The error as a user may see it, or undefined when it is a fault of ours. */
export function userError(error: unknown): WorkspaceError | undefined {
  if (error instanceof WorkspaceError) return error;
  if (!isTypeDBError(error)) return undefined;
  const passing = isTypeDBError(error, "unreachable", "connection-lost", "not-primary", "outcome-unknown");
  return new WorkspaceError(passing ? "unavailable" : "invalid", error.message);
}

/** For `.catch`: a broken unique constraint becomes a conflict with this message. */
export function whenTaken(message: string): (error: unknown) => never {
  return (error) => {
    throw isUniqueViolation(error) ? new WorkspaceError("conflict", message) : error;
  };
}
