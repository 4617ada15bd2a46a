import { canCast, castValue, type Value, type ValueType } from "@typeloom/typeql";
import { isValueAnnotation, printAnnotation, type ValueAnnotation } from "../../schema/annotation.ts";
import { isMisread } from "../limits.ts";
import { attributeOf, type Check, eachAnnotation, siteOf } from "../rule.ts";

/** TypeDB accepts literals that could be cast to the attribute's value type, and then never casts them. */
export const misreadLiteral: Check = eachAnnotation((type, capability, annotation, { schema, report }) => {
  if (!isValueAnnotation(annotation) || annotation.name === "regex") return;
  const valueType = attributeOf(type, capability, schema)?.valueType;
  if (!valueType || !turnsAwayGoodValues(annotation, valueType)) return;
  const cast = (value: Value) => castValue(value, valueType) ?? value;
  const text = printAnnotation(
    annotation.name === "values"
      ? { name: "values", values: annotation.values.map(cast) }
      : { name: "range", min: annotation.min && cast(annotation.min), max: annotation.max && cast(annotation.max) },
  );
  const message = `TypeDB does not convert these literals to ${valueType}, so it will refuse values that they should allow.`;
  report(siteOf(type, capability, annotation), {
    code: "misread-literal",
    message,
    repairs: [{ kind: "replace", text }],
  });
});

function turnsAwayGoodValues(annotation: Exclude<ValueAnnotation, { name: "regex" }>, valueType: ValueType): boolean {
  if (annotation.name === "values")
    return annotation.values.some(({ type }) => type !== valueType && canCast(type, valueType));
  return (valueType === "datetime" && (annotation.min ?? annotation.max)?.type === "date") || isMisread(annotation);
}
