import type { Literal, ValueRules } from "@typeloom/orm/schema";
import type { ValueType } from "@typeloom/typeql";
import { expression, string, tuple } from "./syntax.ts";

interface Spelling {
  /** As it is read. A Pydantic field of this type takes only what TypeDB can hold. */
  readonly read: string;
  readonly written: string;
  readonly filter: string;
}

export const VALUE_TYPES: Readonly<Record<ValueType, Spelling>> = {
  boolean: { read: "_t.Boolean", written: "bool", filter: "_t.EqualityFilter" },
  integer: { read: "_t.Integer", written: "int", filter: "_t.OrderedFilter" },
  double: { read: "_t.Double", written: "float", filter: "_t.OrderedFilter" },
  decimal: { read: "_t.Decimal", written: "_t.DecimalInput", filter: "_t.OrderedFilter" },
  string: { read: "_t.String", written: "str", filter: "_t.TextFilter" },
  date: { read: "_t.Date", written: "_t.DateInput", filter: "_t.OrderedFilter" },
  datetime: { read: "_t.DateTime", written: "_t.DateTimeInput", filter: "_t.OrderedFilter" },
  "datetime-tz": { read: "_t.DateTimeTz", written: "_t.DateTimeInput", filter: "_t.OrderedFilter" },
  duration: { read: "_t.Duration", written: "_t.DurationInput", filter: "_t.EqualityFilter" },
};

/** A whole number stays a float unless the attribute holds integers, so that it prints in TypeQL as it was written. */
export function printLiteral(literal: Literal | null, type: ValueType | undefined): string {
  if (typeof literal !== "number" || type === "integer") return expression(literal);
  return Object.is(literal, -0) ? "-0.0" : String(literal).replace(/^-?\d+$/, "$&.0");
}

/** The keyword arguments that state these rules. */
export function printRules({ regex, range, values }: ValueRules, type: ValueType | undefined): string[] {
  const printed: string[] = [];
  if (regex !== undefined) printed.push(`regex=${string(regex)}`);
  if (range) printed.push(`range=${tuple(range.map((bound) => printLiteral(bound, type)))}`);
  if (values) printed.push(`values=[${values.map((value) => printLiteral(value, type)).join(", ")}]`);
  return printed;
}

interface Constrained {
  readonly valueType: ValueType;
  readonly rules: readonly ValueRules[];
}

/** `@values` as a literal type, for the value types that have one. */
function listedValues({ valueType, rules }: Constrained): string | undefined {
  const hasLiterals = valueType === "string" || valueType === "integer" || valueType === "boolean";
  const values = hasLiterals ? rules.find((rule) => rule.values)?.values : undefined;
  return values && `_t.Literal[${values.map(expression).join(", ")}]`;
}

export function writtenType(field: Constrained): string {
  return listedValues(field) ?? VALUE_TYPES[field.valueType].written;
}

/** The type of a Pydantic field. `named` has the patterns of the API's validators. */
export function checkedType(field: Constrained, named?: Readonly<Record<string, string>>): string {
  const { valueType, rules } = field;
  if (rules.length === 0 && !named) return VALUE_TYPES[valueType].read;
  const parts = [string(valueType), ...rules.map((rule) => `_t.Rules(${printRules(rule, valueType).join(", ")})`)];
  if (named) parts.push(`named=${expression(named)}`);
  return `_t.Annotated[${listedValues(field) ?? VALUE_TYPES[valueType].read}, _t.Value(${parts.join(", ")})]`;
}

export function listOf(item: string, { min, max }: { readonly min: number; readonly max: number }): string {
  const limits = [...(min > 0 ? [`min_length=${min}`] : []), ...(Number.isFinite(max) ? [`max_length=${max}`] : [])];
  return limits.length > 0 ? `_t.Annotated[list[${item}], _t.Field(${limits.join(", ")})]` : `list[${item}]`;
}
