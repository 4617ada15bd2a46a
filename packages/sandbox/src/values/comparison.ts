import { compilePattern, type ir } from "@typeloom/model";
import { canCast, compareValues, type Value, type ValueType, valuesEqual } from "@typeloom/typeql";
import { SandboxError } from "../errors.ts";

export function areComparable(a: ValueType, b: ValueType): boolean {
  return a === b || canCast(a, b) || canCast(b, a);
}

/** Values of types that do not compare fail every comparison, `!=` included. */
export function compare(left: Value, comparator: ir.Comparator, right: Value): boolean {
  switch (comparator) {
    case "==":
      return valuesEqual(left, right);
    case "!=":
      return areComparable(left.type, right.type) && !valuesEqual(left, right);
    case "<":
      return order(left, right) < 0;
    case "<=":
      return order(left, right) <= 0;
    case ">":
      return order(left, right) > 0;
    case ">=":
      return order(left, right) >= 0;
    case "contains":
      return left.type === "string" && right.type === "string" && foldCase(left.value).includes(foldCase(right.value));
    case "like":
      return left.type === "string" && right.type === "string" && matches(left.value, right.value);
  }
}

/** Durations have no order, so not even `<=` holds between equal ones. */
function order(left: Value, right: Value): number {
  return (left.type === "duration" ? undefined : compareValues(left, right)) ?? Number.NaN;
}

/** Unicode case folding. The trip through upper case makes "ß" equal "ss", but must not dot the dotless i. */
function foldCase(text: string): string {
  return text.replace(/[^ı]+/g, (run) => run.toLowerCase().toUpperCase().toLowerCase()).replaceAll("ς", "σ");
}

function matches(text: string, source: string): boolean {
  const pattern = compilePattern(source);
  if ("error" in pattern) throw new SandboxError("REP29", `The pattern after 'like' is not valid: ${pattern.error}`);
  return pattern.test(text);
}
