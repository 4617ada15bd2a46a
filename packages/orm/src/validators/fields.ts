import { z } from "zod";
import { isMany } from "../schema/cardinality.ts";
import type { ValueRules } from "../schema/definition.ts";
import type { AttributeField, Field } from "../schema/model.ts";
import { constrainedParser, rank } from "../values/constraints.ts";
import type { Value, ValueType } from "../values/value-types.ts";

/** Marks the issues that are about how many values a field holds. */
export const CARDINALITY = "cardinality";

/** Takes any accepted form of a value, and gives the form that rows have. */
export function valueValidator(type: ValueType, rules: readonly ValueRules[] = []): z.ZodType<Value> {
  const parse = constrainedParser(type, rules);
  return z.unknown().transform((input, context) => {
    try {
      return parse(input);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      context.issues.push({ code: "custom", message: error.message, input });
      return z.NEVER;
    }
  });
}

/** One item, an item or null, or an array, as the field's cardinality has it. */
export function counted(field: Field | AttributeField, item: z.ZodType): z.ZodType {
  if (field.min === 0 && !isMany(field)) return field.max === 0 ? z.null() : item.nullable();
  const present = z.custom((input) => input !== undefined && input !== null, {
    error: "is required",
    params: { kind: CARDINALITY },
  });
  if (!isMany(field)) return present.pipe(item);
  const { min, max } = field;
  const list = z
    .array(item)
    .transform((items) => ("valueType" in field ? distinct(field.valueType, items as Value[]) : items))
    .refine((items) => items.length >= min && items.length <= max, {
      error: `expected ${describeCount(field)} different values`,
      params: { kind: CARDINALITY },
    });
  return min > 0 ? present.pipe(list) : list;
}

/** An owner has each value once, however often it is given. */
function distinct(type: ValueType, values: readonly Value[]): Value[] {
  return [
    ...new Map(values.map((value) => [type === "datetime-tz" ? String(value) : rank(type, value), value])).values(),
  ];
}

function describeCount({ min, max }: Field): string {
  if (max === Number.POSITIVE_INFINITY) return `at least ${min}`;
  return min === max ? `exactly ${min}` : `${min} to ${max}`;
}
