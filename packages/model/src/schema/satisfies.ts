import { compareValues, type Value } from "@typeloom/typeql";
import type { AnnotationOf, ValueAnnotation } from "./annotation.ts";
import { compilePattern } from "./pattern.ts";
import { valueIdentity } from "./same-value.ts";

/** Whether a value passes a `@regex`, `@range` or `@values`, as TypeDB tests it. */
export function satisfies(value: Value, annotation: ValueAnnotation): boolean {
  switch (annotation.name) {
    case "regex": {
      const pattern = compilePattern(annotation.pattern);
      return value.type === "string" && "test" in pattern && pattern.test(value.value);
    }
    case "range":
      return (!annotation.min || atMost(annotation.min, value)) && (!annotation.max || atMost(value, annotation.max));
    case "values":
      return identitiesOf(annotation).has(valueIdentity(value));
  }
}

/** Bounds compare across the numeric types, but unlike in a query a date never compares with a datetime. */
export function compareBounds(a: Value, b: Value): number | undefined {
  return (a.type === "date") === (b.type === "date") ? compareValues(a, b) : undefined;
}

function atMost(a: Value, b: Value): boolean {
  return (compareBounds(a, b) ?? 1) <= 0;
}

const identities = new WeakMap<AnnotationOf<"values">, ReadonlySet<string>>();

function identitiesOf(annotation: AnnotationOf<"values">): ReadonlySet<string> {
  const known = identities.get(annotation) ?? new Set(annotation.values.map(valueIdentity));
  identities.set(annotation, known);
  return known;
}
