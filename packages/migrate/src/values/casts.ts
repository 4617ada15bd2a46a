import type { ValueType } from "@typeloom/typeql";

/** TypeDB's first day. It has no negative durations, so a time is measured from here. */
const ORIGIN = {
  date: "-262143-01-01",
  datetime: "-262143-01-01T00:00:00",
  "datetime-tz": "-262143-01-01T00:00:00Z",
} as const;

const assign = (expression: string) => `let $value = ${expression};`;

const sameMoment = (from: keyof typeof ORIGIN, to: keyof typeof ORIGIN) =>
  assign(`${ORIGIN[to]} + ($a - ${ORIGIN[from]})`);

const FROM_BOOLEAN = `{ $a == true; ${assign("1")} } or { $a == false; ${assign("0")} };`;
const TO_BOOLEAN = `{ $a == 1; ${assign("true")} } or { $a == 0; ${assign("false")} };`;

/**
 * Nothing in TypeQL reads or writes a string, yields a date, or turns a double into a decimal, and its decimal to
 * double can miss the nearest one. An `insert` widens an integer, and a date to a datetime, by itself.
 */
const CASTS: { readonly [From in ValueType]?: { readonly [To in ValueType]?: string } } = {
  boolean: { integer: FROM_BOOLEAN, double: FROM_BOOLEAN, decimal: FROM_BOOLEAN },
  integer: { boolean: TO_BOOLEAN, double: assign("$a"), decimal: assign("$a") },
  double: { boolean: TO_BOOLEAN, integer: assign("round($a)") },
  decimal: { boolean: TO_BOOLEAN, integer: assign("round($a)") },
  date: { datetime: assign("$a"), "datetime-tz": sameMoment("date", "datetime-tz") },
  datetime: { "datetime-tz": sameMoment("datetime", "datetime-tz") },
  "datetime-tz": { datetime: sameMoment("datetime-tz", "datetime") },
};

/** A pattern that binds `$value` to what `convertValue` makes of `$a`, for every `$a` that it accepts. */
export function castPattern(from: ValueType, to: ValueType): string | undefined {
  return CASTS[from]?.[to];
}
