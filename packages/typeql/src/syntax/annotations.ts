import type { Label, Literal, Node } from "./terms.ts";

export interface FlagAnnotation extends Node<"annotation"> {
  readonly name: "abstract" | "cascade" | "distinct" | "independent" | "key" | "unique";
}

/** `@card(1..)` has no `max`. `@card(2)` is `exact`, and its `max` is its `min`. */
export interface CardAnnotation extends Node<"annotation"> {
  readonly name: "card";
  readonly min: Literal;
  readonly max: Literal | undefined;
  readonly exact: boolean;
}

export interface RangeAnnotation extends Node<"annotation"> {
  readonly name: "range";
  readonly min: Literal | undefined;
  readonly max: Literal | undefined;
}

export interface ValuesAnnotation extends Node<"annotation"> {
  readonly name: "values";
  readonly values: readonly Literal[];
}

/** `regexSource` reads the pattern, whose escapes differ from those of other strings. */
export interface RegexAnnotation extends Node<"annotation"> {
  readonly name: "regex";
  readonly pattern: Literal;
}

export interface SubkeyAnnotation extends Node<"annotation"> {
  readonly name: "subkey";
  readonly key: Label;
}

export interface DocAnnotation extends Node<"annotation"> {
  readonly name: "doc";
  readonly text: Literal;
}

export interface MetaAnnotation extends Node<"annotation"> {
  readonly name: "meta";
  readonly key: Literal;
  readonly value: Literal;
}

export type Annotation =
  | FlagAnnotation
  | CardAnnotation
  | RangeAnnotation
  | ValuesAnnotation
  | RegexAnnotation
  | SubkeyAnnotation
  | DocAnnotation
  | MetaAnnotation;

export type AnnotationName = Annotation["name"];

/** An annotation as `undefine` names it: `@card`, or `@meta("key")`. */
export interface AnnotationCategory extends Node<"annotation-category"> {
  readonly name: AnnotationName;
  readonly key: Literal | undefined;
}

export interface Annotated {
  readonly annotations: readonly Annotation[];
}
