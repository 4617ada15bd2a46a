import type { Span, Value } from "@typeloom/typeql";
import type { VariableId } from "./variable.ts";

export type Operator = "+" | "-" | "*" | "/" | "%" | "^";
export type ValueFunction = "abs" | "ceil" | "floor" | "round" | "max" | "min" | "len";

/**
 * Arithmetic over values. A variable holds a value or an attribute. Calls of other functions are
 * lifted out into `call` constraints, and TypeDB refuses every list, so neither appears here.
 */
export type Expression = { readonly span: Span } & (
  | { readonly kind: "constant"; readonly value: Value }
  | { readonly kind: "variable"; readonly id: VariableId }
  | { readonly kind: "operation"; readonly operator: Operator; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "function"; readonly name: ValueFunction; readonly arguments: readonly Expression[] }
);
