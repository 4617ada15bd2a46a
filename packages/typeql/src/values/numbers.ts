import { floorDivide } from "./calendar.ts";
import { DECIMAL_PLACES, DECIMAL_SCALE, MAX_INTEGER, MIN_INTEGER, type ValueResult } from "./value.ts";

/** Converting megabytes of digits is slow, and no such number fits, so it is stood in for by one just too large. */
function magnitude(digits: string): bigint {
  const significant = digits.replace(/^[+-]?0*/, "");
  return significant.length > 19 ? 10n ** 20n : BigInt(significant);
}

export function readInteger(text: string): ValueResult {
  const value = text.startsWith("-") ? -magnitude(text) : magnitude(text);
  if (value >= MIN_INTEGER && value <= MAX_INTEGER) return { value: { type: "integer", value } };
  return { error: `An integer must be from ${MIN_INTEGER} to ${MAX_INTEGER}.` };
}

export function readDouble(text: string): ValueResult {
  const value = Number(text);
  return Number.isFinite(value)
    ? { value: { type: "double", value } }
    : { error: "This number is too large for a double." };
}

export function readDecimal(text: string): ValueResult {
  const [whole = "", fraction = ""] = text.replace(/dec$/, "").split(".");
  if (fraction.length > DECIMAL_PLACES) return { error: `A decimal has at most ${DECIMAL_PLACES} places.` };
  if (magnitude(whole) > MAX_INTEGER) return { error: `The whole part of a decimal must be within ±${MAX_INTEGER}.` };
  const scaled = magnitude(whole) * DECIMAL_SCALE + BigInt(fraction.padEnd(DECIMAL_PLACES, "0"));
  return { value: { type: "decimal", scaled: text.startsWith("-") ? -scaled : scaled } };
}

export function printDecimal(scaled: bigint): string {
  const size = scaled < 0n ? -scaled : scaled;
  const fraction = String(size % DECIMAL_SCALE).padStart(DECIMAL_PLACES, "0");
  return `${scaled < 0n ? "-" : ""}${size / DECIMAL_SCALE}.${fraction.replace(/0+$/, "") || "0"}dec`;
}

/** The shortest text that reads back as the same double. TypeQL needs a point, even before an exponent. */
export function printDouble(value: number): string {
  if (!Number.isFinite(value)) throw new RangeError(`TypeQL has no literal for ${value}.`);
  const [mantissa = "", exponent] = (Object.is(value, -0) ? "-0" : String(value)).split("e");
  return `${mantissa}${mantissa.includes(".") ? "" : ".0"}${exponent ? `e${Number(exponent)}` : ""}`;
}

/** Rounds as TypeDB does, which adds the fraction to the whole part below the number. */
export function decimalToDouble(scaled: bigint): number {
  const whole = floorDivide(scaled, DECIMAL_SCALE);
  return Number(whole) + Number(scaled - whole * DECIMAL_SCALE) / Number(DECIMAL_SCALE);
}
