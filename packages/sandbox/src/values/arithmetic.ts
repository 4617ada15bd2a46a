import type { ir } from "@typeloom/model";
import { DECIMAL_SCALE, floorDivide, type Value } from "@typeloom/typeql";
import { SandboxError } from "../errors.ts";
import { calendarOperation } from "./calendar-arithmetic.ts";
import { asDouble, asScaled, decimal, double, integer, mistyped } from "./numbers.ts";

const LONGEST_STRING = 2 ** 26;

export function applyOperator(operator: ir.Operator, left: Value, right: Value): Value {
  switch (left.type) {
    case "integer":
    case "decimal":
    case "double":
      return numericOperation(operator, left, right);
    case "string":
      return right.type === "string" ? concatenate(left.value, right.value) : mistyped(operator, left, right);
    default:
      return calendarOperation(operator, left, right);
  }
}

/** Stays exact where TypeDB does: `/` and `^` always give a double, and so does `%` on decimals. */
function numericOperation(operator: ir.Operator, left: Value, right: Value): Value {
  const exact =
    left.type === "integer" && right.type === "integer"
      ? integerOperation(operator, left.value, right.value)
      : left.type !== "double" &&
        right.type !== "double" &&
        decimalOperation(operator, asScaled(left), asScaled(right));
  return exact || double(doubleOperation(operator, asDouble(left), asDouble(right)));
}

function integerOperation(operator: ir.Operator, a: bigint, b: bigint): Value | undefined {
  switch (operator) {
    case "+":
      return integer(a + b);
    case "-":
      return integer(a - b);
    case "*":
      return integer(a * b);
    case "%": {
      if (b === 0n) throw failedDivision(a, b);
      const remainder = a % b;
      return integer(remainder < 0n ? remainder + (b < 0n ? -b : b) : remainder);
    }
    default:
      return undefined;
  }
}

function decimalOperation(operator: ir.Operator, a: bigint, b: bigint): Value | undefined {
  switch (operator) {
    case "+":
      return decimal(a + b);
    case "-":
      return decimal(a - b);
    case "*":
      return decimal(floorDivide(a * b + DECIMAL_SCALE / 2n, DECIMAL_SCALE));
    default:
      return undefined;
  }
}

function doubleOperation(operator: ir.Operator, a: number, b: number): number {
  switch (operator) {
    case "+":
      return a + b;
    case "-":
      return a - b;
    case "*":
      return a * b;
    case "/":
      if (!Number.isFinite(a / b)) throw failedDivision(a, b);
      return a / b;
    case "%":
      // The remainder is never negative.
      return a % b < 0 ? (a % b) + Math.abs(b) : a % b;
    case "^":
      // Unlike JavaScript, IEEE 754 gives 1 to any power as 1.
      return a === 1 ? 1 : a ** b;
  }
}

function failedDivision(dividend: number | bigint, divisor: number | bigint): SandboxError {
  return new SandboxError("EEV4", `${dividend} cannot be divided by ${divisor}.`);
}

function concatenate(left: string, right: string): Value {
  if (left.length + right.length <= LONGEST_STRING) return { type: "string", value: left + right };
  throw new SandboxError("SBX2", `The sandbox builds no string longer than ${LONGEST_STRING} characters.`);
}
