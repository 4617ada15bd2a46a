import type { ValueType } from "../values/value.ts";
import { identifierEnd, isDigit, matchEnd } from "./characters.ts";

const BOUNDARY = String.raw`(?![-\p{XID_Continue}])`;
const DATE = String.raw`(?:\d{4}|[+-]\d+)-(?:0[1-9]|1[0-2])-[0-3]\d`;
const TIME = String.raw`T[0-2]\d:[0-5]\d(?::[0-6]\d(?:\.\d{1,9})?)?`;
const ZONE = String.raw`(?: [A-Z][\w+-]+(?:/[A-Z][\w+-]+){0,2}|Z|[+-][0-2]\d(?::?[0-5]\d)?)`;
const DOUBLE = String.raw`\d+\.\d+(?:[eE][+-]?\d+)?`;
const PERIOD = String.raw`(?=\d+[YMD])(?:\d+Y)?(?:\d+M)?(?:\d+D)?`;
const CLOCK = String.raw`T(?=\d)(?:\d+H)?(?:\d+M)?(?:(?:${DOUBLE}|\d+)S)?`;

type Forms = readonly (readonly [ValueType, RegExp])[];

const sticky = (source: string) => new RegExp(source, "uy");
const date = sticky(DATE);
const duration = sticky(String.raw`P(?:\d+W|${PERIOD}(?:${CLOCK})?|${CLOCK})${BOUNDARY}`);
const iid = sticky(`0x[0-9a-fA-F]+${BOUNDARY}`);
const digits = /\d+/y;

const MOMENTS: Forms = [
  ["datetime-tz", sticky(DATE + TIME + ZONE + BOUNDARY)],
  ["datetime", sticky(DATE + TIME + BOUNDARY)],
  ["date", sticky(DATE + BOUNDARY)],
];

// Unlike dates, numbers need no boundary after them.
const NUMBERS: Forms = [
  ["decimal", /\d+(?:\.\d+)?dec/y],
  ["double", sticky(DOUBLE)],
  ["integer", digits],
];

export interface LiteralMatch {
  readonly valueType: ValueType;
  readonly end: number;
}

function firstMatch(forms: Forms, text: string, start: number): LiteralMatch | undefined {
  for (const [valueType, pattern] of forms) {
    const end = matchEnd(pattern, text, start);
    if (end > start) return { valueType, end };
  }
  return undefined;
}

export function matchNumber(text: string, start: number): LiteralMatch | undefined {
  return firstMatch(NUMBERS, text, start);
}

/** The literal at `start`. The sign of a number is a token of its own, while that of a year is not. */
export function matchLiteral(text: string, start: number): LiteralMatch | undefined {
  const first = text[start];
  if (first === '"' || first === "'") {
    const end = stringEnd(text, start);
    return end > start ? { valueType: "string", end } : undefined;
  }
  if (first === "+" || first === "-" || isDigit(text.charCodeAt(start))) {
    const moment = matchEnd(date, text, start) > start ? firstMatch(MOMENTS, text, start) : undefined;
    return moment ?? matchNumber(text, start);
  }
  if (first === "P") {
    const end = matchEnd(duration, text, start);
    return end > start ? { valueType: "duration", end } : undefined;
  }
  if (first !== "t" && first !== "f") return undefined;
  const end = identifierEnd(text, start);
  const word = text.slice(start, end);
  return word === "true" || word === "false" ? { valueType: "boolean", end } : undefined;
}

/** The end of the string that opens at `start`, or `start` when it never closes. A string may hold line breaks. */
export function stringEnd(text: string, start: number): number {
  const quote = text[start] ?? "";
  for (let close = text.indexOf(quote, start + 1); close > start; close = text.indexOf(quote, close + 1)) {
    let backslashes = 0;
    while (text[close - backslashes - 1] === "\\") backslashes++;
    if (backslashes % 2 === 0) return close + 1;
  }
  return start;
}

const curlyString = /[“”„][^“”"\r\n]{0,4096}[“”"]|[‘’][^‘’'\r\n]{0,4096}[‘’']/y;

/** The end of a one-line string in the typographic quotes that word processors put in. */
export function curlyStringEnd(text: string, start: number): number {
  return text.charCodeAt(start) > 0x2000 ? matchEnd(curlyString, text, start) : start;
}

export function digitsEnd(text: string, start: number): number {
  return matchEnd(digits, text, start);
}

export function iidEnd(text: string, start: number): number {
  return matchEnd(iid, text, start);
}
