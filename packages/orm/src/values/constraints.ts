import { Temporal } from "temporal-polyfill";
import type { Literal, ValueRules } from "../schema/definition.ts";
import { scaleDecimal } from "./decimal.ts";
import { describeInput, parseValue } from "./parse-value.ts";
import { toJavaScriptPattern } from "./pattern.ts";
import type { Value, ValueType } from "./value-types.ts";

type Check = (value: Value) => string | undefined;

/** A literal of a schema. TypeDB lets an integer or a decimal bound an attribute of doubles. */
export function literalValue(type: ValueType, literal: Literal): Value {
  return parseValue(type, type === "double" ? Number.parseFloat(String(literal)) : literal);
}

/** A parser for the values that pass every `@regex`, `@range` and `@values`. It throws a RangeError on others. */
export function constrainedParser(type: ValueType, rules: readonly ValueRules[]): (input: unknown) => Value {
  const checks = rules.flatMap((rule) => checksOf(type, rule));
  return (input) => {
    const value = parseValue(type, input);
    for (const check of checks) {
      const expected = check(value);
      if (expected) throw new RangeError(`expected ${expected}, got ${describeInput(printable(value))}`);
    }
    return value;
  };
}

function checksOf(type: ValueType, { regex, range, values }: ValueRules): Check[] {
  const checks: Check[] = [];
  const rankOf = (literal: Literal) => rank(type, literalValue(type, literal));
  const source = regex === undefined ? undefined : toJavaScriptPattern(regex);
  if (source !== undefined) {
    const pattern = new RegExp(source, "u");
    checks.push((value) => (pattern.test(String(value)) ? undefined : `text that matches /${regex}/`));
  }
  if (values) {
    const allowed = new Set(values.map(rankOf));
    checks.push((value) =>
      allowed.has(rank(type, value)) ? undefined : `one of ${values.map(describeInput).join(", ")}`,
    );
  }
  const [min = null, max = null] = range ?? [];
  if (min !== null) checks.push(bound(type, rankOf(min), (value, limit) => value >= limit, `at least ${min}`));
  if (max !== null) checks.push(bound(type, rankOf(max), (value, limit) => value <= limit, `at most ${max}`));
  return checks;
}

type Rank = bigint | number | string;

function bound(type: ValueType, limit: Rank, holds: (value: Rank, limit: Rank) => boolean, expected: string): Check {
  return (value) => (holds(rank(type, value), limit) ? undefined : expected);
}

/** A primitive that is equal, and ordered, as TypeDB has the value. */
export function rank(type: ValueType, value: Value): Rank {
  if (type === "decimal") return scaleDecimal(String(value));
  if (value instanceof Temporal.ZonedDateTime) return value.epochNanoseconds;
  if (value instanceof Temporal.PlainDateTime || value instanceof Temporal.PlainDate) {
    return value.toZonedDateTime("UTC").epochNanoseconds;
  }
  return typeof value === "number" || typeof value === "bigint" ? value : String(value);
}

function printable(value: Value): unknown {
  return typeof value === "object" ? String(value) : value;
}
