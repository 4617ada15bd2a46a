import type { Label, Literal, Node, ScopedLabel, Variable } from "./terms.ts";

export type Operator = "+" | "-" | "*" | "/" | "%" | "^";

/** The parser bounds the depth of these trees (see `LIMITS`), so plain recursion over them is safe. */
export interface Operation extends Node<"operation"> {
  readonly operator: Operator;
  readonly left: Expression;
  readonly right: Expression;
}

export interface Parenthesised extends Node<"parenthesised"> {
  readonly inner: Expression;
}

/** A call of a user's function, or of one in `BUILTIN_FUNCTIONS`. */
export interface Call extends Node<"call"> {
  readonly label: Label;
  readonly arguments: readonly Expression[];
}

export interface ListExpression extends Node<"list"> {
  readonly items: readonly Expression[];
}

/** `$list[0]` */
export interface ListIndex extends Node<"list-index"> {
  readonly variable: Variable;
  readonly index: Expression;
}

/** `$list[1..3]` */
export interface ListRange extends Node<"list-range"> {
  readonly variable: Variable;
  readonly from: Expression;
  readonly to: Expression;
}

/** `{ key: value }`. The grammar allows one field, and only after `isa`. */
export interface StructExpression extends Node<"struct"> {
  readonly key: Label;
  readonly value: Expression;
}

export type Expression =
  | Variable
  | Literal
  | Label
  | ScopedLabel
  | Operation
  | Parenthesised
  | Call
  | ListExpression
  | ListIndex
  | ListRange
  | StructExpression;

export type Comparator = "==" | "!=" | ">" | ">=" | "<" | "<=" | "contains" | "like";

/** The comparator and its right side: `>= 18`. */
export interface Comparison extends Node<"comparison"> {
  readonly comparator: Comparator;
  readonly right: Expression;
}
