import { Temporal } from "temporal-polyfill";
import { z } from "zod";
import type { ValueRules } from "../schema/definition.ts";
import { constrainedParser } from "../values/constraints.ts";
import { toJavaScriptPattern } from "../values/pattern.ts";
import { hasNamedZone } from "../values/time.ts";
import type { Value, ValueType } from "../values/value-types.ts";

/** A number, or its digits as a string when a JSON number would round it. */
export type Integer = number | `${bigint}`;

export type JsonValue = string | number | boolean;

export function toJson(value: Value): JsonValue {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value instanceof Temporal.ZonedDateTime)
    return value.toString({ timeZoneName: hasNamedZone(value) ? "auto" : "never" });
  return typeof value === "object" ? value.toString() : value;
}

function jsonType(type: ValueType): z.ZodType<JsonValue> {
  if (type === "boolean") return z.boolean();
  if (type === "double") return z.number();
  const long = z.string().refine((digits) => /^-?\d{16,19}$/.test(digits), "expected an integer");
  return type === "integer" ? z.union([z.int(), long], "expected an integer") : z.string();
}

const unconstrained = new Map<ValueType, z.ZodType<JsonValue>>();

/** The JSON form of a value that passes the rules. */
export function value(type: ValueType, rules: readonly ValueRules[] = []): z.ZodType<JsonValue> {
  const shared = rules.length === 0 ? unconstrained.get(type) : undefined;
  if (shared) return shared;
  const parse = constrainedParser(type, rules);
  const model = jsonType(type).superRefine((input, context) => {
    try {
      parse(input);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      context.addIssue({ code: "custom", message: error.message, input });
    }
  });
  if (rules.length === 0) unconstrained.set(type, model);
  return model;
}

/** A validator that the project's options define. */
export function named(name: string, pattern: string): z.ZodString {
  return z.string().regex(new RegExp(toJavaScriptPattern(pattern) ?? pattern, "u"), `expected a valid ${name}`);
}
