import { invalid } from "../errors.ts";
import type { TypedValue } from "../values/literals.ts";
import { describeInput, parseValue } from "../values/parse-value.ts";
import type { ValueType } from "../values/value-types.ts";

// Callers may be JavaScript, or may pass on a request's body, so nothing about an argument is assumed.
// `at` is always the argument's place in the call, for messages.

export type Options = Readonly<Record<string, unknown>>;

export function isPlainObject(input: unknown): input is Options {
  return Object.prototype.toString.call(input) === "[object Object]";
}

export function child(at: string, key: string | number): string {
  return typeof key === "number" ? `${at}[${key}]` : at ? `${at}.${key}` : key;
}

export function expectObject(input: unknown, at: string): Options {
  if (!isPlainObject(input)) throw invalid(at, `expected an object, got ${describeInput(input)}`);
  return input;
}

export function expectOptions(input: unknown, known: readonly string[], at = ""): Options {
  const options = expectObject(input === undefined ? {} : input, at);
  const stray = Object.keys(options).find((key) => !known.includes(key));
  if (stray !== undefined) throw invalid(child(at, stray), `unknown option; expected ${known.join(", ") || "none"}`);
  return options;
}

export function expectArray(input: unknown, at: string): readonly unknown[] {
  if (!Array.isArray(input)) throw invalid(at, `expected an array, got ${describeInput(input)}`);
  return input;
}

export function oneOrMany(input: unknown): readonly unknown[] {
  return Array.isArray(input) ? input : [input];
}

export function expectCount(input: unknown, at: string, least = 0): number {
  if (typeof input === "number" && Number.isSafeInteger(input) && input >= least) return input;
  throw invalid(at, `expected a whole number from ${least} up, got ${describeInput(input)}`);
}

export function optionalCount(input: unknown, at: string): number | undefined {
  return input === undefined ? undefined : expectCount(input, at);
}

export function expectDescending(direction: unknown, at: string): boolean {
  if (direction !== "asc" && direction !== "desc") throw invalid(at, 'expected "asc" or "desc"');
  return direction === "desc";
}

export function expectValue(type: ValueType, input: unknown, at: string): TypedValue {
  try {
    return { type, value: parseValue(type, input) };
  } catch (error) {
    throw error instanceof RangeError ? invalid(at, error.message) : error;
  }
}

/** Only the iid of an entity or a relation: some others, when they are too short, crash TypeDB. */
export function expectIid(input: unknown, at: string): string {
  if (typeof input === "string" && /^0x1[ef][0-9a-f]{20}$/i.test(input)) return input.toLowerCase();
  throw invalid(at, `expected an iid such as "0x1e00010000000000000000", got ${describeInput(input)}`);
}
