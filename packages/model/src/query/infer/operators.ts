import type { ValueType } from "@typeloom/typeql";
import type { Operator, ReducerName, ValueFunction } from "../ir/index.ts";
import { isNumeric } from "./type-index.ts";

const OTHER_OPERATIONS: Readonly<Record<string, ValueType>> = {
  "string + string": "string",
  "date - date": "duration",
  "datetime - date": "duration",
  "datetime - datetime": "duration",
  "datetime + duration": "datetime",
  "datetime - duration": "datetime",
  "datetime-tz - datetime-tz": "duration",
  "datetime-tz + duration": "datetime-tz",
  "datetime-tz - duration": "datetime-tz",
  "duration + duration": "duration",
  "duration - duration": "duration",
};

/** The value type of `left operator right`, or nothing when TypeDB has no such operation. */
export function operationType(left: ValueType, operator: Operator, right: ValueType): ValueType | undefined {
  if (!isNumeric(left) || !isNumeric(right)) return OTHER_OPERATIONS[`${left} ${operator} ${right}`];
  if (left === "double" || right === "double" || operator === "/" || operator === "^") return "double";
  if (left === "integer" && right === "integer") return "integer";
  return operator === "%" ? "double" : "decimal";
}

const ROUNDING = { double: "integer", decimal: "integer" } as const;
const KEEPING = { integer: "integer", double: "double", decimal: "decimal" } as const;
const AVERAGING = { integer: "double", double: "double", decimal: "decimal" } as const;
const ORDERING = {
  ...KEEPING,
  string: "string",
  date: "date",
  datetime: "datetime",
  "datetime-tz": "datetime-tz",
} as const;

/** The result's value type for each value type that is accepted. */
export type Overloads = Readonly<Partial<Record<ValueType, ValueType>>>;

/** All the arguments of one call must have the same value type. */
export const FUNCTION_TYPES: Readonly<Record<ValueFunction, Overloads>> = {
  abs: KEEPING,
  ceil: ROUNDING,
  floor: ROUNDING,
  round: ROUNDING,
  len: { string: "integer" },
  max: KEEPING,
  min: KEEPING,
};

export const REDUCER_TYPES: Readonly<Record<Exclude<ReducerName, "count">, Overloads>> = {
  sum: KEEPING,
  min: ORDERING,
  max: ORDERING,
  mean: AVERAGING,
  median: AVERAGING,
  std: { integer: "double", double: "double", decimal: "double" },
};

/** Whether values of the two types can be sorted together. */
export function sortTogether(a: ValueType, b: ValueType): boolean {
  return a === b || (isNumeric(a) && isNumeric(b));
}
