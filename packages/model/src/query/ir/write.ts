import type { Span } from "@typeloom/typeql";
import type { TypeTerm, ValueTerm } from "./constraint.ts";
import type { VariableId } from "./variable.ts";

/** An instance to create: an attribute when it has a `value`, which may need widening to the type's value type. */
export interface NewThing {
  readonly thing: VariableId;
  readonly type: TypeTerm;
  readonly value: ValueTerm | undefined;
  readonly span: Span;
}

export type Connection = { readonly span: Span } & (
  | { readonly kind: "has"; readonly owner: VariableId; readonly attribute: VariableId }
  | { readonly kind: "links"; readonly relation: VariableId; readonly player: VariableId; readonly role: TypeTerm }
);

/** What a write stage does to one row: create `things`, then add, replace or remove `connections`. */
export interface Write {
  /** The row is left alone unless all of these are bound. Empty except for the body of a `try`. */
  readonly requires: readonly VariableId[];
  readonly things: readonly NewThing[];
  readonly connections: readonly Connection[];
}
