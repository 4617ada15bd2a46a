import type { Span } from "@typeloom/typeql";
import type { Pipeline, Reducer } from "./pipeline.ts";
import type { VariableId, VariableType } from "./variable.ts";

export type Return<R = Reducer> = { readonly span: Span } & (
  | { readonly kind: "stream"; readonly variables: readonly VariableId[] }
  | { readonly kind: "single"; readonly selector: "first" | "last"; readonly variables: readonly VariableId[] }
  | { readonly kind: "check" }
  | { readonly kind: "reduce"; readonly reducers: readonly R[] }
);

/** A pipeline that ends in `return`. */
export interface FunctionBody extends Pipeline {
  readonly returns: Return;
  readonly returnTypes: readonly VariableType[];
}

export interface TypedFunction extends FunctionBody {
  readonly key: string;
  readonly name: string;
  /** One for each of `inputs`, narrowed by the body. */
  readonly parameterTypes: readonly VariableType[];
  /**
   * The keys of the functions that this one calls and is called by, directly or not, itself
   * included: they reach their fixed point together. Empty unless the function is recursive.
   */
  readonly recursionGroup: readonly string[];
}
