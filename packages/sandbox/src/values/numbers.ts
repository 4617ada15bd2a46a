import { castValue, DECIMAL_SCALE, MAX_INTEGER, MIN_INTEGER, type Value } from "@typeloom/typeql";
import { SandboxError } from "../errors.ts";

export function overflow(what: string): SandboxError {
  return new SandboxError("EEV2", `The result is outside the range of ${what}.`);
}

/** Inference has typed every expression, so this marks a fault of ours and not of the query. */
export function mistyped(operation: string, ...operands: readonly Value[]): never {
  throw new Error(`'${operation}' does not apply to ${operands.map(({ type }) => type).join(" and ")}.`);
}

export function integer(value: bigint): Value {
  if (value < MIN_INTEGER || value > MAX_INTEGER) throw overflow("a 64-bit integer");
  return { type: "integer", value };
}

export function decimal(scaled: bigint): Value {
  if (scaled < MIN_INTEGER * DECIMAL_SCALE || scaled >= (MAX_INTEGER + 1n) * DECIMAL_SCALE) throw overflow("a decimal");
  return { type: "decimal", scaled };
}

export function double(value: number): Value {
  return { type: "double", value };
}

export function asDouble(value: Value): number {
  const cast = castValue(value, "double");
  return cast?.type === "double" ? cast.value : mistyped("to double", value);
}

/** An integer or a decimal, times `DECIMAL_SCALE`. */
export function asScaled(value: Value): bigint {
  if (value.type === "integer") return value.value * DECIMAL_SCALE;
  return value.type === "decimal" ? value.scaled : mistyped("to decimal", value);
}
