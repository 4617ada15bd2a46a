import { Temporal } from "temporal-polyfill";
import { hasNamedZone } from "./time.ts";
import type { Value, ValueType } from "./value-types.ts";

/** A value that has passed `parseValue`, with the type that it was parsed as. */
export interface TypedValue {
  readonly type: ValueType;
  readonly value: Value;
}

const ESCAPES: Readonly<Record<string, string>> = { '"': '\\"', "\\": "\\\\", "\n": "\\n", "\r": "\\r", "\t": "\\t" };

export function quote(text: string): string {
  return `"${text.replace(/["\\\n\r\t]/g, (character) => ESCAPES[character] ?? character)}"`;
}

/** TypeQL keeps the backslashes of a regular expression, and unescapes only its quotes. */
export function quotePattern(pattern: string): string {
  return `"${pattern.replace(/\\.|\\$|"/gs, (part) => (part.length === 1 ? `\\${part}` : part))}"`;
}

/** The only way that a caller's value becomes part of a query's text. */
export function literal(typed: TypedValue): string {
  return typed.type === "string" ? quote(String(typed.value)) : givenText(typed);
}

/** The value as an entry of `givenRows`: TypeDB parses any string there as the declared type. */
export function givenText({ type, value }: TypedValue): string {
  if (type === "double") return Object.is(value, -0) ? "-0.0" : String(value).replace(/^(-?\d+)(?=e|$)/, "$1.0");
  if (type === "decimal") return `${value}${String(value).includes(".") ? "" : ".0"}dec`;
  if (value instanceof Temporal.ZonedDateTime) {
    return `${value.toPlainDateTime()}${hasNamedZone(value) ? ` ${value.timeZoneId}` : value.offset}`;
  }
  return String(value);
}
