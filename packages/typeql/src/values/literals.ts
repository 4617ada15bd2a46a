import { matchLiteral, matchNumber } from "../lexer/literals.ts";
import type { Literal } from "../syntax/terms.ts";
import { printDuration, readDuration } from "./durations.ts";
import { printDecimal, printDouble, readDecimal, readDouble, readInteger } from "./numbers.ts";
import { quoteString, readString } from "./strings.ts";
import { localNanos, type Places, printDate, printDatetime, printZoned, readMoment } from "./temporal.ts";
import type { Value, ValueResult, ValueType } from "./value.ts";
import { instantsAt, offsetSecondsAt } from "./zones.ts";

/** The value of a literal from the tree. */
export function literalValue({ valueType, text }: Pick<Literal, "valueType" | "text">): ValueResult {
  switch (valueType) {
    case "boolean":
      return { value: { type: "boolean", value: text === "true" } };
    case "integer":
      return readInteger(text);
    case "double":
      return readDouble(text);
    case "decimal":
      return readDecimal(text);
    case "string":
      return readString(text);
    case "date":
    case "datetime":
    case "datetime-tz":
      return readMoment(text);
    case "duration":
      return readDuration(text);
  }
}

/** The value of a text that is one TypeQL literal. */
export function parseLiteral(text: string): ValueResult {
  const literal = asLiteral(text);
  return literal ? literalValue(literal) : { error: `${excerpt(text)} is not a TypeQL value. A string needs quotes.` };
}

function asLiteral(source: string): Pick<Literal, "valueType" | "text"> | undefined {
  const text = source.trim();
  const whole = matchLiteral(text, 0);
  if (whole?.end === text.length) return { valueType: whole.valueType, text };
  const unsigned = text.slice(1).trimStart();
  const number = /^[+-]/.test(text) ? matchNumber(unsigned, 0) : undefined;
  return number?.end === unsigned.length ? { valueType: number.valueType, text: text[0] + unsigned } : undefined;
}

/** A literal that TypeDB reads as this value. A zoned time that happens twice has none, so it is given its offset. */
export function printLiteral(value: Value): string {
  if (value.type === "string") return quoteString(value.value);
  if (value.type === "datetime-tz" && value.zone.kind === "iana") {
    if (instantsAt(value.zone, localNanos(value)).length > 1) {
      const minutes = Math.trunc(offsetSecondsAt(value.zone, value.nanos) / 60);
      return printZoned({ ...value, zone: { kind: "offset", minutes } }, "needed");
    }
  }
  return printValue(value, "needed");
}

/** The text of a value in TypeDB's HTTP answers. Booleans, integers and doubles go there without JSON's quotes. */
export function toWire(value: Value): string {
  return printValue(value, "all");
}

function printValue(value: Value, places: Places): string {
  switch (value.type) {
    case "boolean":
    case "integer":
    case "string":
      return String(value.value);
    case "double":
      return printDouble(value.value);
    case "decimal":
      return printDecimal(value.scaled);
    case "date":
      return printDate(value.days);
    case "datetime":
      return printDatetime(value.nanos, places);
    case "datetime-tz":
      return printZoned(value, places);
    case "duration":
      return printDuration(value, places);
  }
}

/** The inverse of `toWire`. A double may be any JSON number, and a decimal may lack its `dec`. */
export function fromWire(type: ValueType, text: string): ValueResult {
  if (type === "string") return { value: { type, value: text } };
  if (type === "double" && /^-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?$/.test(text)) return readDouble(text);
  const literal = asLiteral(type === "decimal" && !text.endsWith("dec") ? `${text}dec` : text);
  return literal?.valueType === type ? literalValue(literal) : { error: `${excerpt(text)} is not of type ${type}.` };
}

function excerpt(text: string): string {
  return text === "" ? "An empty text" : `\`${text.length > 60 ? `${text.slice(0, 60)}…` : text}\``;
}
