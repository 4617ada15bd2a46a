import { toJavaScriptPattern } from "@typeloom/orm/schema";
import type { ValueType } from "@typeloom/typeql";
import type { ApiItem } from "../../api/api-model.ts";
import { isSafeInteger, jsonLiteral } from "../../api/json-values.ts";

export type JsonSchema = Readonly<Record<string, unknown>>;

const DATE = String.raw`(\d{4}|[+-]\d{4,6})-\d\d-\d\d`;
const TIME = String.raw`${DATE}T\d\d:\d\d(:\d\d(\.\d{1,9})?)?`;

/** The standard's own formats for times and durations are too narrow for named zones and for fractions of a second. */
const BY_TYPE: Readonly<Record<ValueType, JsonSchema>> = {
  boolean: { type: "boolean" },
  integer: { type: "integer" },
  double: { type: "number" },
  decimal: { type: "string", pattern: String.raw`^-?\d+(\.\d{1,19})?$` },
  string: { type: "string" },
  date: { type: "string", pattern: `^${DATE}$` },
  datetime: { type: "string", pattern: `^${TIME}$` },
  "datetime-tz": { type: "string", pattern: String.raw`^${TIME}((Z|[+-]\d\d:\d\d)(\[[^\]]+\])?| \S+)$` },
  duration: { type: "string", pattern: String.raw`^P(\d+[YMWD])*(T([\d.]+[HMS])+)?$` },
};

export function valueSchema(
  { valueType, rules }: Extract<ApiItem, { kind: "value" }>,
  extra: JsonSchema[],
): JsonSchema {
  const isNumber = valueType === "integer" || valueType === "double";
  const values = rules.find((rule) => rule.values)?.values;
  if (values && (isNumber || valueType === "string" || valueType === "boolean")) {
    const members = values.map((value) => jsonLiteral(valueType, value));
    const isUniform = members.every((member) => typeof member === typeof members[0]);
    return combine(
      {
        ...(isUniform && (valueType !== "integer" || typeof members[0] === "number") && BY_TYPE[valueType]),
        enum: members,
      },
      extra,
    );
  }
  const bounds = (end: 0 | 1) =>
    rules.flatMap(({ range }) =>
      isNumber && range && range[end] !== null ? [Number.parseFloat(String(range[end]))] : [],
    );
  const [lows, highs] = [bounds(0), bounds(1)];
  const schema = {
    ...BY_TYPE[valueType],
    ...(lows.length > 0 && { minimum: Math.max(...lows) }),
    ...(highs.length > 0 && { maximum: Math.min(...highs) }),
  };
  if (valueType === "integer" && !isSafeInteger(rules)) {
    return { anyOf: [schema, { type: "string", pattern: String.raw`^-?\d{16,19}$`, description: "Beyond 2^53." }] };
  }
  const patterns = rules.flatMap(({ regex }) => (regex === undefined ? [] : (toJavaScriptPattern(regex) ?? [])));
  const [first, ...rest] = patterns.map((pattern) => ({ pattern }));
  return combine({ ...schema, ...first }, [...rest, ...extra]);
}

function combine(schema: JsonSchema, others: readonly JsonSchema[]): JsonSchema {
  return others.length > 0 ? { ...schema, allOf: others } : schema;
}
