import { canCast, printLiteral, type ValueType } from "@typeloom/typeql";
import type { AnnotationOf } from "../../schema/annotation.ts";
import { compareBounds } from "../../schema/satisfies.ts";
import type { Problem } from "../problem.ts";
import { attributeOf, eachAnnotation, type Law, siteOf } from "../rule.ts";

/** A `@range` has bounds of the attribute's value type, the first strictly below the second. */
export const rangesAscend: Law = {
  when: "query",
  check: eachAnnotation((type, capability, annotation, { schema, report }) => {
    if (annotation.name !== "range") return;
    const valueType = attributeOf(type, capability, schema)?.valueType;
    const problem = valueType && valueType !== "duration" && examine(annotation, valueType);
    if (problem) report(siteOf(type, capability, annotation), problem);
  }),
};

function examine({ min, max }: AnnotationOf<"range">, valueType: ValueType): Problem | undefined {
  const stranger = [min, max].find((bound) => bound && !canCast(bound.type, valueType));
  if (stranger) return invalid(`The bound ${printLiteral(stranger)} is of type ${stranger.type}, not ${valueType}.`);
  if (!min || !max) return undefined;

  const order = compareBounds(min, max);
  if (!canCast(max.type, min.type) || order === undefined) {
    return invalid(`Write both bounds as ${valueType} literals. Here one is of type ${min.type} and one ${max.type}.`);
  }
  if (order >= 0)
    return invalid(`The lower bound ${printLiteral(min)} must be below the upper bound ${printLiteral(max)}.`);
  if (min.type !== max.type && (min.type === "decimal" || max.type === "decimal")) {
    const message = `A range from ${min.type} to ${max.type} crashes the TypeDB server. Write both bounds as ${valueType} literals.`;
    return { code: "crashes-typedb", typedb: "SVL32", message };
  }
  return undefined;
}

function invalid(message: string): Problem {
  return { code: "invalid-range", typedb: "SVL32", message };
}
