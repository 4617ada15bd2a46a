import {
  AuthenticationError,
  CardinalityError,
  type ClientError,
  ConflictError,
  ConnectionError,
  ConstraintError,
  DatabaseError,
  KeyViolationError,
  NotFoundError,
  TransactionError,
} from "../errors.ts";

type ErrorClass = new (message: string, codes: readonly string[]) => ClientError;

const BY_CODE: Readonly<Record<string, ErrorClass>> = {
  CNT5: CardinalityError,
  DVL8: CardinalityError,
  CNT9: KeyViolationError,
  DVL9: KeyViolationError,
  DVL13: KeyViolationError,
  CNT6: ConstraintError,
  CNT7: ConstraintError,
  CNT8: ConstraintError,
  STC2: ConflictError,
};

/** An instance in `givenRows` does not exist, or is not of the declared type. */
const MISSING_INSTANCE = ["PEX9", "PEX11"];
const TRANSACTION_GONE = "TSV12";

/** TypeDB's message is a chain of lines that each start with a code. */
export function serverError(status: number, body: string): ClientError {
  const { code, message } = readBody(body);
  if (typeof code !== "string" || typeof message !== "string") {
    return new ConnectionError(`The server answered with status ${status}, but not as TypeDB's HTTP API does`);
  }
  const codes = [...new Set([...Array.from(message.matchAll(/^\[([A-Z]+\d+)\]/gm), (match) => match[1] ?? ""), code])];
  if (status === 401) return new AuthenticationError(message, codes);
  if (codes.includes(TRANSACTION_GONE)) return new TransactionError(message);
  if (codes.some((each) => MISSING_INSTANCE.includes(each))) return new NotFoundError(message);
  const Specific = codes.map((each) => BY_CODE[each]).find((found) => found !== undefined);
  return new (Specific ?? DatabaseError)(message, codes);
}

function readBody(body: string): { code?: unknown; message?: unknown } {
  try {
    return JSON.parse(body) ?? {};
  } catch {
    return {};
  }
}
