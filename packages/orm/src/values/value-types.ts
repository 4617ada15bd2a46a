import type { Temporal } from "temporal-polyfill";

/** What each of TypeDB's value types is read as. None of them loses precision. */
export interface Values {
  boolean: boolean;
  integer: bigint;
  double: number;
  /** Digits with no exponent and no trailing zeros, such as `"19.9"`. */
  decimal: string;
  string: string;
  date: Temporal.PlainDate;
  datetime: Temporal.PlainDateTime;
  "datetime-tz": Temporal.ZonedDateTime;
  duration: Temporal.Duration;
}

/** What each value type may be written as. Dates, times and durations take ISO 8601 text too. */
export interface ValueInputs {
  boolean: boolean;
  integer: bigint | number | `${bigint}`;
  double: number;
  decimal: string | number | bigint;
  string: string;
  date: Temporal.PlainDate | string;
  datetime: Temporal.PlainDateTime | string;
  "datetime-tz": Temporal.ZonedDateTime | Date | string;
  duration: Temporal.Duration | string;
}

export type ValueType = keyof Values;
export type Value = Values[ValueType];
export type NumericType = "integer" | "double" | "decimal";
export type TimeType = "date" | "datetime" | "datetime-tz";

const VALUE_TYPES: ReadonlySet<string> = new Set<ValueType>([
  "boolean",
  "integer",
  "double",
  "decimal",
  "string",
  "date",
  "datetime",
  "datetime-tz",
  "duration",
]);

export function isValueType(name: string): name is ValueType {
  return VALUE_TYPES.has(name);
}

export function isNumeric(type: ValueType): type is NumericType {
  return type === "integer" || type === "double" || type === "decimal";
}
