import { Temporal } from "temporal-polyfill";
import { normaliseDecimal } from "./decimal.ts";
import { durationText, parseZonedDateTime, requireUnambiguous, withIsoYear } from "./time.ts";
import type { Values, ValueType } from "./value-types.ts";

const LONE_SURROGATE = /\p{Surrogate}/u;

const parsers: { readonly [Type in ValueType]: (input: unknown) => Values[Type] } = {
  boolean: (input) => (typeof input === "boolean" ? input : refuse("a boolean", input)),
  integer: parseInteger,
  double: (input) => (typeof input === "number" && Number.isFinite(input) ? input : refuse("a finite number", input)),
  decimal: (input) =>
    ["string", "number", "bigint"].includes(typeof input)
      ? normaliseDecimal(String(input))
      : refuse("a decimal", input),
  string: (input) => {
    if (typeof input !== "string") return refuse("a string", input);
    if (LONE_SURROGATE.test(input)) throw new RangeError("the text holds half of a surrogate pair");
    return input;
  },
  date: (input) => Temporal.PlainDate.from(isoText(input, "PlainDate", /^[+-]?\d+-\d\d-\d\d$/)),
  datetime: (input) => Temporal.PlainDateTime.from(isoText(input, "PlainDateTime", /^[+-]?[\d-]+(T[\d:.]+)?$/)),
  "datetime-tz": (input) => {
    const text = input instanceof Date ? input.toISOString() : isoText(input, "ZonedDateTime", /T/);
    return requireUnambiguous(parseZonedDateTime(text, "reject").withCalendar("iso8601"));
  },
  duration: (input) => Temporal.Duration.from(durationText(Temporal.Duration.from(isoText(input, "Duration", /P/)))),
};

/** The value that `input` stands for. Throws a RangeError when TypeDB could not hold it exactly. */
export function parseValue<Type extends ValueType>(type: Type, input: unknown): Values[Type] {
  return parsers[type](input);
}

function parseInteger(input: unknown): bigint {
  if (typeof input === "number" && Number.isInteger(input) && !Number.isSafeInteger(input)) {
    throw new RangeError(`${input} may already have been rounded: pass a bigint`);
  }
  const isDigits = typeof input === "string" && /^-?\d{1,20}$/.test(input);
  if (typeof input !== "bigint" && !Number.isInteger(input) && !isDigits) return refuse("an integer", input);
  const value = BigInt(String(input));
  if (BigInt.asIntN(64, value) !== value) throw new RangeError(`${value} does not fit in 64 bits`);
  return value;
}

/** Goes by the tag, not by `instanceof`, so that native Temporal and other copies of the polyfill work too. */
function isoText(input: unknown, className: string, form: RegExp): string {
  const isInstance = Object.prototype.toString.call(input) === `[object Temporal.${className}]`;
  const text = isInstance ? String(input).replace(/\[u-ca=[^\]]*\]$/, "") : input;
  if (typeof text === "string" && form.test(text)) return withIsoYear(text);
  return refuse(`a Temporal.${className} or its ISO 8601 text`, input);
}

function refuse(expected: string, input: unknown): never {
  throw new RangeError(`expected ${expected}, got ${describeInput(input)}`);
}

export function describeInput(input: unknown): string {
  if (typeof input === "string") return JSON.stringify(input.length > 60 ? `${input.slice(0, 60)}…` : input);
  if (Array.isArray(input)) return "an array";
  if (typeof input === "function") return "a function";
  return typeof input === "object" && input !== null ? `an object (${input.constructor?.name})` : String(input);
}
