import type { Span } from "../text/span.ts";
import type { ValueType } from "../values/value.ts";

/** Every node has a `kind` that is unique in the tree, and a span with no space or comment at either end. */
export interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

/** `text` runs from the `#` to the end of the line, without the line break. */
export interface Comment extends Node<"comment"> {
  readonly text: string;
}

export interface Commented {
  /** The unbroken run of comment lines directly above the node. `readComments` interprets them. */
  readonly comments: readonly Comment[];
}

export type TypeKind = "entity" | "relation" | "attribute";

/** The name of a type, role, function, struct or field. Reserved words parse as labels, as they do in TypeDB. */
export interface Label extends Node<"label"> {
  readonly name: string;
}

/** `employment:employee` */
export interface ScopedLabel extends Node<"scoped-label"> {
  readonly scope: Label;
  readonly role: Label;
}

/** `name` has no `$`, and is `_` for the anonymous variable. */
export interface Variable extends Node<"variable"> {
  readonly name: string;
  /** Followed by `?`, which only the left of `let` and `reduce` allows. */
  readonly optional?: true;
}

export type TypeRef = Label | ScopedLabel | Variable;

/** `text` is as written, with quotes and sign. `literalValue` reads it, and finds dates and sizes that cannot be. */
export interface Literal extends Node<"literal"> {
  readonly valueType: ValueType;
  readonly text: string;
}

/** A value type, struct or type in a signature or field: `string`, `person?`, `name[]`. */
export interface NamedType extends Node<"named-type"> {
  /** `isValueType(label.name)` tells a built-in value type from a user's label. */
  readonly label: Label;
  readonly modifier: "optional" | "list" | undefined;
}
