/** The base of every error that the client throws. */
export class ClientError extends Error {
  override name = "ClientError";
}

export interface Issue {
  /** Where in the call the fault is, such as `where.price.lt`. */
  readonly path: string;
  readonly message: string;
}

export function describeIssues(issues: readonly Issue[]): string {
  return issues.map(({ path, message }) => (path ? `${path}: ${message}` : message)).join("; ");
}

/** The call was refused before anything was sent. */
export class ValidationError extends ClientError {
  override name = "ValidationError";
  readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[]) {
    super(describeIssues(issues));
    this.issues = issues;
  }
}

export function invalid(path: string, message: string): ValidationError {
  return new ValidationError([{ path, message }]);
}

/** An instance that the call refers to does not exist. */
export class NotFoundError extends ClientError {
  override name = "NotFoundError";
}

/** The server could not be reached or did not answer in time. A write may or may not have been committed. */
export class ConnectionError extends ClientError {
  override name = "ConnectionError";
}

/** A transaction was used after it had ended, or for something that its type does not allow. */
export class TransactionError extends ClientError {
  override name = "TransactionError";
}

/** The database holds something that the models do not describe. */
export class SchemaMismatchError extends ClientError {
  override name = "SchemaMismatchError";
}

/** The server refused a request, or would have. */
export class DatabaseError extends ClientError {
  override name = "DatabaseError";
  /** TypeDB's codes, from the cause outwards. Empty when the client saw the fault first. */
  readonly codes: readonly string[];

  constructor(message: string, codes: readonly string[] = []) {
    super(message);
    this.codes = codes;
  }
}

export class AuthenticationError extends DatabaseError {
  override name = "AuthenticationError";
}

/** Another transaction changed the same data first. Running the work again may succeed. */
export class ConflictError extends DatabaseError {
  override name = "ConflictError";
}

/** The data breaks a rule of the schema. */
export class ConstraintError extends DatabaseError {
  override name = "ConstraintError";
}

/** Another instance has this `@key` or `@unique` value. */
export class KeyViolationError extends ConstraintError {
  override name = "KeyViolationError";
}

/** Too few or too many values, players or relations. */
export class CardinalityError extends ConstraintError {
  override name = "CardinalityError";
}
