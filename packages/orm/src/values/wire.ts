import { Temporal } from "temporal-polyfill";
import { parseZonedDateTime, withIsoYear } from "./time.ts";
import type { Values, ValueType } from "./value-types.ts";

export type WireValue = string | number | boolean;

const LONG_NUMBER = /[:,[]\s*-?\d{16}/;
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const DATE_TIME = /^(\d{4})-(\d\d)-(\d\d)(?:T(\d\d):(\d\d):(\d\d)\.(\d{3})(\d{3})(\d{3}))?$/;

/** Parses an answer. Integers that `JSON.parse` would round come out as strings of digits. */
export function parseAnswer(text: string): unknown {
  if (!LONG_NUMBER.test(text)) return JSON.parse(text);
  const isUnsafe = (token: string) => /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token));
  return JSON.parse(text.replace(TOKEN, (token) => (isUnsafe(token) ? `"${token}"` : token)));
}

export const decoders: { readonly [Type in ValueType]: (wire: WireValue) => Values[Type] } = {
  boolean: Boolean,
  integer: BigInt,
  double: Number,
  decimal: (wire) => String(wire).replace(/(\.0)?dec$/, ""),
  string: String,
  date: (wire) => Temporal.PlainDate.from(withIsoYear(String(wire))),
  datetime: (wire) => decodeDateTime(String(wire)),
  "datetime-tz": (wire) => parseZonedDateTime(String(wire), "compatible"),
  duration: (wire) => Temporal.Duration.from(String(wire)),
};

/** The constructor is several times quicker than parsing, and the wire form is fixed for years 0 to 9999. */
function decodeDateTime(text: string): Temporal.PlainDateTime {
  const parts = DATE_TIME.exec(text);
  if (!parts) return Temporal.PlainDateTime.from(withIsoYear(text));
  const at = (index: number) => Number(parts[index] ?? 0);
  return new Temporal.PlainDateTime(at(1), at(2), at(3), at(4), at(5), at(6), at(7), at(8), at(9));
}
