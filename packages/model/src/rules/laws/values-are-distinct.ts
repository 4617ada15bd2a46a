import { canCast, printLiteral, type Value, type ValueType } from "@typeloom/typeql";
import { valueIdentity } from "../../schema/same-value.ts";
import { attributeOf, eachAnnotation, type Law, siteOf } from "../rule.ts";

/** `@values` lists literals of one type, which suits the attribute, and none twice. */
export const valuesAreDistinct: Law = {
  when: "query",
  check: eachAnnotation((type, capability, annotation, { schema, report }) => {
    if (annotation.name !== "values") return;
    const valueType = attributeOf(type, capability, schema)?.valueType;
    const message = valueType && examine(annotation.values, valueType);
    if (message) report(siteOf(type, capability, annotation), { code: "invalid-values", typedb: "SVL33", message });
  }),
};

function examine(values: readonly Value[], valueType: ValueType): string | undefined {
  const seen = new Set<string>();
  for (const value of values) {
    if (!canCast(value.type, valueType)) return `${printLiteral(value)} is of type ${value.type}, not ${valueType}.`;
    if (value.type !== values[0]?.type)
      return `Write all the values as ${valueType} literals, since types cannot be mixed.`;
    const identity = valueIdentity(value);
    if (seen.has(identity)) return `${printLiteral(value)} is listed twice.`;
    seen.add(identity);
  }
  return undefined;
}
