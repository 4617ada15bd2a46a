export type ProblemCode =
  | "bad-schema"
  | "reserved-label"
  | "bad-rename"
  | "bad-default"
  /** A script does not parse, or TypeDB's rules refuse one of its queries. */
  | "bad-script"
  /** A script or a migrations folder does not lead to the schema. */
  | "wrong-result"
  | "bad-migration-name"
  | "edited-migration"
  | "missing-migration"
  | "forked-migration"
  | "unknown-migration"
  | "irreversible"
  | "drift"
  /** The database has a schema that no migration file is recorded as having made. */
  | "not-adopted"
  | "rehearsal-failed"
  | "data-does-not-fit"
  | "hazard-not-allowed"
  /** The database changed between preparing and applying. */
  | "schema-moved"
  | "step-failed"
  | "unknown-format";

/** A reason why a migration cannot run, as data. */
export interface Problem {
  readonly code: ProblemCode;
  readonly message: string;
}

export class MigrationError extends Error implements Problem {
  override readonly name = "MigrationError";
  readonly code: ProblemCode;

  constructor(code: ProblemCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** A refusal as data. Anything else is thrown on. */
export function problemOf(error: unknown): Problem {
  if (error instanceof MigrationError) return { code: error.code, message: error.message };
  throw error;
}
