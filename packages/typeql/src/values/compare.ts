import { decimalToDouble } from "./numbers.ts";
import { DECIMAL_SCALE, NANOS_PER_DAY, type Value, type ValueType } from "./value.ts";

/** Whether TypeDB takes a value of one type where the other is wanted. */
export function canCast(from: ValueType, to: ValueType): boolean {
  if (from === "integer") return to === "integer" || to === "double" || to === "decimal";
  return from === to || (from === "decimal" && to === "double") || (from === "date" && to === "datetime");
}

export function castValue(value: Value, to: ValueType): Value | undefined {
  if (value.type === to) return value;
  if (value.type === "integer" && to === "double") return { type: to, value: Number(value.value) };
  if (value.type === "integer" && to === "decimal") return { type: to, scaled: value.value * DECIMAL_SCALE };
  if (value.type === "decimal" && to === "double") return { type: to, value: decimalToDouble(value.scaled) };
  if (value.type === "date" && to === "datetime") return { type: to, nanos: BigInt(value.days) * NANOS_PER_DAY };
  return undefined;
}

/**
 * Negative, zero or positive, after casting one value to the other's type. Undefined when neither casts,
 * and for unequal durations, which have no order. Zoned times compare as instants.
 */
export function compareValues(a: Value, b: Value): number | undefined {
  if (a.type !== b.type) {
    const [left, right] = [castValue(a, b.type) ?? a, castValue(b, a.type) ?? b];
    return left.type === right.type ? compareValues(left, right) : undefined;
  }
  const [left, right] = [comparable(a), comparable(b)];
  if (left === right) return 0;
  if (a.type === "duration") return undefined;
  if (typeof left === "string" && typeof right === "string") return compareCodePoints(left, right);
  return left < right ? -1 : left > right ? 1 : undefined;
}

export function valuesEqual(a: Value, b: Value): boolean {
  return compareValues(a, b) === 0;
}

/** A key for maps and sets, which two values share when they are of one type and equal. */
export function valueKey(value: Value): string {
  return `${value.type}:${comparable(value)}`;
}

function comparable(value: Value): boolean | bigint | number | string {
  switch (value.type) {
    case "boolean":
    case "integer":
    case "double":
    case "string":
      return value.value;
    case "decimal":
      return value.scaled;
    case "date":
      return value.days;
    case "datetime":
    case "datetime-tz":
      return value.nanos;
    case "duration":
      return `${value.months},${value.days},${value.nanos}`;
  }
}

/** TypeDB orders strings by their UTF-8 bytes. JavaScript's own order differs past U+FFFF. */
function compareCodePoints(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return Math.sign((a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1));
}
