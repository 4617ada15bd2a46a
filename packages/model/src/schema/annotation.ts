import { printLiteral, quoteRegex, quoteString, type Value } from "@typeloom/typeql";
import { sameValue } from "./same-value.ts";

/** Both ends are inclusive. No `max` means no upper limit. */
export interface Cardinality {
  readonly min: number;
  readonly max: number | undefined;
}

/** An annotation with its arguments read. Values keep the type of their literal, as they do in TypeDB. */
export type SchemaAnnotation =
  | { readonly name: "abstract" }
  | { readonly name: "distinct" }
  | { readonly name: "independent" }
  | { readonly name: "unique" }
  | { readonly name: "key" }
  | ({ readonly name: "card" } & Cardinality)
  | { readonly name: "regex"; readonly pattern: string }
  | { readonly name: "range"; readonly min: Value | undefined; readonly max: Value | undefined }
  | { readonly name: "values"; readonly values: readonly Value[] }
  | { readonly name: "doc"; readonly text: string }
  | { readonly name: "meta"; readonly key: string; readonly value: string };

export type AnnotationOf<Name extends SchemaAnnotation["name"]> = Extract<SchemaAnnotation, { name: Name }>;

/** The annotations that limit which values an attribute may hold. */
export type ValueAnnotation = AnnotationOf<"regex" | "range" | "values">;

export function isValueAnnotation(annotation: SchemaAnnotation): annotation is ValueAnnotation {
  return annotation.name === "regex" || annotation.name === "range" || annotation.name === "values";
}

export function findAnnotation<Name extends SchemaAnnotation["name"]>(
  annotations: readonly SchemaAnnotation[],
  name: Name,
): AnnotationOf<Name> | undefined {
  return annotations.find((annotation): annotation is AnnotationOf<Name> => annotation.name === name);
}

/** The annotation as `undefine` names it: `@card`, or `@meta("key")`. One place holds at most one of each. */
export function annotationCategory(annotation: SchemaAnnotation): string {
  return annotation.name === "meta" ? `@meta(${quoteString(annotation.key)})` : `@${annotation.name}`;
}

/** Equality as TypeDB sees it, so the order of `@values` counts and `1` differs from `1.0`. */
export function sameAnnotation(a: SchemaAnnotation, b: SchemaAnnotation): boolean {
  if (a.name === "card" && b.name === "card") return a.min === b.min && a.max === b.max;
  if (a.name === "regex" && b.name === "regex") return a.pattern === b.pattern;
  if (a.name === "range" && b.name === "range") return sameValue(a.min, b.min) && sameValue(a.max, b.max);
  if (a.name === "values" && b.name === "values") {
    return a.values.length === b.values.length && a.values.every((value, index) => sameValue(value, b.values[index]));
  }
  return a.name === b.name && printAnnotation(a) === printAnnotation(b);
}

export function printAnnotation(annotation: SchemaAnnotation): string {
  return printAnnotationWith(annotation, printLiteral);
}

export function printAnnotationWith(annotation: SchemaAnnotation, write: (value: Value) => string): string {
  switch (annotation.name) {
    case "abstract":
    case "distinct":
    case "independent":
    case "unique":
    case "key":
      return `@${annotation.name}`;
    case "card":
      return `@card(${printCount(annotation.min)}..${annotation.max === undefined ? "" : printCount(annotation.max)})`;
    case "regex":
      return `@regex(${quoteRegex(annotation.pattern)})`;
    case "range":
      return `@range(${annotation.min ? write(annotation.min) : ""}..${annotation.max ? write(annotation.max) : ""})`;
    case "values":
      return `@values(${annotation.values.map(write).join(", ")})`;
    case "doc":
      return `@doc(${quoteString(annotation.text)})`;
    case "meta":
      return `@meta(${quoteString(annotation.key)}, ${quoteString(annotation.value)})`;
  }
}

export const LARGEST_CARDINALITY = 2n ** 64n - 1n;

/** The largest count rounds up as a number, to one that would crash TypeDB. */
function printCount(count: number): string {
  return String(count > LARGEST_CARDINALITY ? LARGEST_CARDINALITY : count);
}
