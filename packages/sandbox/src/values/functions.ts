import type { ir } from "@typeloom/model";
import { DECIMAL_SCALE, floorDivide, MAX_INTEGER, MIN_INTEGER, type Value } from "@typeloom/typeql";
import { orderValues } from "../store/value-index.ts";
import { decimal, double, integer, mistyped } from "./numbers.ts";

type Rounding = "ceil" | "floor" | "round";

export function applyFunction(name: ir.ValueFunction, [value, other]: readonly Value[]): Value {
  if (!value) return mistyped(name);
  switch (name) {
    case "abs":
      return absolute(value);
    case "ceil":
    case "floor":
    case "round":
      if (value.type === "double") return integer(roundDouble(name, value.value));
      return value.type === "decimal" ? integer(roundDecimal(name, value.scaled)) : mistyped(name, value);
    case "max":
      return other && orderValues(other, value) > 0 ? other : value;
    case "min":
      return other && orderValues(other, value) < 0 ? other : value;
    case "len":
      return value.type === "string" ? integer(BigInt(countCodePoints(value.value))) : mistyped(name, value);
  }
}

function absolute(value: Value): Value {
  if (value.type === "integer") return value.value < 0n ? integer(-value.value) : value;
  if (value.type === "decimal") return value.scaled < 0n ? decimal(-value.scaled) : value;
  return value.type === "double" ? double(Math.abs(value.value)) : mistyped("abs", value);
}

/** Halves go to the even neighbour. Beyond the integers the result is the nearest of them, as in TypeDB. */
function roundDouble(rounding: Rounding, value: number): bigint {
  if (Number.isNaN(value)) return 0n;
  if (Math.abs(value) >= 2 ** 63) return value < 0 ? MIN_INTEGER : MAX_INTEGER;
  const isHalf = Math.abs(value % 1) === 0.5;
  return BigInt(rounding === "round" && isHalf ? 2 * Math.round(value / 2) : Math[rounding](value));
}

function roundDecimal(rounding: Rounding, scaled: bigint): bigint {
  const floor = floorDivide(scaled, DECIMAL_SCALE);
  const twiceFraction = 2n * (scaled - floor * DECIMAL_SCALE);
  if (rounding === "floor" || twiceFraction === 0n) return floor;
  if (rounding === "ceil" || twiceFraction > DECIMAL_SCALE) return floor + 1n;
  return twiceFraction === DECIMAL_SCALE ? floor + (floor & 1n) : floor;
}

function countCodePoints(text: string): number {
  return text.length - (text.match(/[\ud800-\udbff]/g)?.length ?? 0);
}
