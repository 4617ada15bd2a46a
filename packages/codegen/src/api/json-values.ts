import type { Literal, ValueRules } from "@typeloom/orm/schema";
import type { ValueType } from "@typeloom/typeql";

/** A literal of the schema, as it is in a JSON body. */
export function jsonLiteral(type: ValueType, literal: Literal): string | number | boolean {
  if (type === "double") return Number.parseFloat(String(literal));
  if (type === "decimal") return String(literal).replace(/(\.0)?dec$/, "");
  return typeof literal === "bigint" ? String(literal) : literal;
}

/** Whether `@range` keeps an integer within what a JSON number holds exactly. */
export function isSafeInteger(rules: readonly ValueRules[]): boolean {
  const isBounded = (end: 0 | 1) => rules.some(({ range }) => typeof range?.[end] === "number");
  return isBounded(0) && isBounded(1);
}
