import type { Span, ValueType } from "@typeloom/typeql";

/** An index into a pipeline's `variables`. Ids are dense, and numbered as TypeDB numbers them. */
export type VariableId = number;

/** Labels of schema types. A role is written `relation:role`, under the relation that declares it. */
export type TypeSet = ReadonlySet<string>;

/** What the statements that mention a variable allow it to hold, before the schema is consulted. */
export type Category =
  | "type"
  | "thing-type"
  | "attribute-type"
  | "role-type"
  | "thing"
  | "object"
  | "attribute"
  | "attribute-or-value"
  | "value";

export interface Variable {
  /** Without the `$`. Absent for `$_` and for the variables that lowering introduces. */
  readonly name: string | undefined;
  readonly category: Category;
  /** May be empty in an answer: bound in `try`, declared with `?`, or an aggregate of no rows. */
  readonly optional: boolean;
  /** Its first mention. */
  readonly span: Span;
}

/** What inference found that a variable may hold. */
export type VariableType =
  | { readonly kind: "instance"; readonly types: TypeSet }
  | { readonly kind: "type"; readonly types: TypeSet }
  | { readonly kind: "value"; readonly valueType: ValueType };

/** A named variable that enters or leaves a pipeline. */
export interface Column {
  readonly id: VariableId;
  readonly name: string;
  readonly optional: boolean;
  readonly type: VariableType;
}
