import type { Span, ValueType } from "@typeloom/typeql";
import type { Block } from "./block.ts";
import type { Variable, VariableId, VariableType } from "./variable.ts";
import type { Write } from "./write.ts";

export type ReducerName = "count" | "sum" | "min" | "max" | "mean" | "median" | "std";

export interface UntypedReducer {
  readonly name: ReducerName;
  /** Absent for a bare `count`. */
  readonly argument: VariableId | undefined;
  readonly span: Span;
}

export interface Reducer extends UntypedReducer {
  /** The value type of the argument; absent for `count`. */
  readonly argumentType: ValueType | undefined;
  readonly valueType: ValueType;
}

export interface SortKey {
  readonly id: VariableId;
  readonly descending: boolean;
  readonly span: Span;
}

/** The stages that inference leaves as they are. */
export type Modifier =
  | { readonly kind: "select"; readonly variables: readonly VariableId[] }
  | { readonly kind: "require"; readonly variables: readonly VariableId[] }
  | { readonly kind: "sort"; readonly keys: readonly SortKey[] }
  | { readonly kind: "offset"; readonly count: number }
  | { readonly kind: "limit"; readonly count: number }
  | { readonly kind: "distinct" };

export interface Reduce<R> {
  readonly kind: "reduce";
  readonly reductions: readonly { readonly target: VariableId; readonly reducer: R }[];
  readonly groupBy: readonly VariableId[];
}

export interface StageFrame {
  readonly span: Span;
  /** The variables that a row carries out of the stage; any other is dropped. */
  readonly outputs: readonly VariableId[];
}

/** `writes` holds the stage's own statements, then the body of each `try`. */
interface Writing {
  readonly block: Block;
  readonly writes: readonly Write[];
}

export type Stage = StageFrame &
  (
    | { readonly kind: "match"; readonly block: Block }
    | ({ readonly kind: "insert" } & Writing)
    | ({ readonly kind: "update" } & Writing)
    /** Carries out `writes` for a row only when `match` has no answer for it. */
    | ({ readonly kind: "put"; readonly match: Block } & Writing)
    /** Removes the connections in `writes`, then each of `deleted` that is bound. */
    | ({ readonly kind: "delete"; readonly deleted: readonly VariableId[] } & Writing)
    | Reduce<Reducer>
    | Modifier
  );

export interface Pipeline {
  /** A row has one slot for each. Inside a `fetch`, the list starts with the enclosing pipeline's variables. */
  readonly variables: readonly Variable[];
  /** Bound before the first stage: `given` variables, a function's parameters, or what it uses of the enclosing row. */
  readonly inputs: readonly VariableId[];
  readonly stages: readonly Stage[];
  /** What each variable of the final rows may hold. */
  readonly outputTypes: ReadonlyMap<VariableId, VariableType>;
}
