import type { Value } from "@typeloom/typeql";
import { type AnnotationOf, isValueAnnotation, printAnnotation, type ValueAnnotation } from "../schema/annotation.ts";
import { inheriting } from "../schema/hierarchy.ts";
import { satisfies } from "../schema/satisfies.ts";
import type { AttributeType } from "../schema/schema.ts";
import type { Problem } from "./problem.ts";

/** A `@regex`, `@range` or `@values` in force on an attribute. Subtypes share the rest of the list. */
export interface Limit {
  readonly annotation: ValueAnnotation;
  readonly source: AttributeType;
  readonly next: Limit | undefined;
}

/** Nearest first. */
export const limitsOf = inheriting<AttributeType, Limit | undefined>((source, inherited) => {
  let limit = inherited;
  for (const annotation of source.declared.value?.annotations ?? []) {
    if (isValueAnnotation(annotation)) limit = { annotation, source, next: limit };
  }
  return limit;
});

/** The nearest limit of the same name. It narrows all those further up, so it is the only one to compare with. */
export function nearestLimit(attribute: AttributeType, name: ValueAnnotation["name"]): Limit | undefined {
  let limit = limitsOf(attribute);
  while (limit && limit.annotation.name !== name) limit = limit.next;
  return limit;
}

/** Whether `inner` lets nothing through that `outer` stops. TypeDB never compares regular expressions. */
export function narrows(inner: ValueAnnotation, outer: ValueAnnotation): boolean {
  if (inner.name === "values" && outer.name === "values") return inner.values.every((value) => satisfies(value, outer));
  if (inner.name !== "range" || outer.name !== "range") return true;
  const within = (bound: Value | undefined, min: Value | undefined, max: Value | undefined) =>
    bound ? satisfies(bound, { name: "range", min, max }) : !min && !max;
  return within(inner.min, outer.min, undefined) && within(inner.max, undefined, asStored(outer).max);
}

/** TypeDB stores both bounds as the type of the first, so `@range(0.5..9)` comes back with 9's bits as a double. */
export function asStored<Annotation extends ValueAnnotation>(annotation: Annotation): Annotation {
  if (!isMisread(annotation)) return annotation;
  const { value } = annotation.max;
  const bits = new BigInt64Array([value < 0n ? -value - 1n : value]);
  const [magnitude = 0] = new Float64Array(bits.buffer);
  return { ...annotation, max: { type: "double", value: value < 0n ? -magnitude : magnitude } };
}

export function isMisread(
  annotation: ValueAnnotation,
): annotation is AnnotationOf<"range"> & { max: Extract<Value, { type: "integer" }> } {
  return annotation.name === "range" && annotation.min?.type === "double" && annotation.max?.type === "integer";
}

export function widened(inner: ValueAnnotation, outer: ValueAnnotation, source: string): Problem {
  const message = `${printAnnotation(inner)} must stay within ${printAnnotation(outer)} of \`${source}\`.`;
  return { code: "constraint-widened", typedb: "CNT3", message };
}
