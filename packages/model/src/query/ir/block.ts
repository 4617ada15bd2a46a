import type { Span, ValueType } from "@typeloom/typeql";
import type { Constraint } from "./constraint.ts";
import type { TypeSet, VariableId } from "./variable.ts";

/** How a pattern meets the variables around it. A variable in neither list is local to a pattern inside. */
export interface Boundary {
  /** Must be bound before the pattern runs. */
  readonly inputs: readonly VariableId[];
  /** The pattern can bind these itself, and must agree with any that are bound already. */
  readonly binds: readonly VariableId[];
}

/**
 * A `not` or a `try` runs after every variable that it shares with its parent is bound; the rest of
 * what a `not` binds is local to it. What an `or` binds, it binds in every branch.
 */
export type Nested<B> = Boundary & { readonly span: Span } & (
    | { readonly kind: "or"; readonly branches: readonly B[] }
    | { readonly kind: "not"; readonly block: B }
    | { readonly kind: "try"; readonly block: B }
  );

/** A conjunction, scoped but not yet typed. */
export interface UntypedBlock extends Boundary {
  readonly constraints: readonly Constraint[];
  readonly nested: readonly Nested<UntypedBlock>[];
  /** For a branch of an `or` and the body of a `try`: its number among an answer's involved blocks. */
  readonly branch: number | undefined;
  readonly span: Span;
}

export interface Block extends UntypedBlock {
  readonly nested: readonly Nested<Block>[];
  /**
   * The types that each concept variable may have (an instance) or be (a type) here. They are part
   * of the meaning: a concept outside its set is no answer, even one bound by an earlier stage.
   */
  readonly types: ReadonlyMap<VariableId, TypeSet>;
  /** The value type of each value variable in `constraints`. */
  readonly valueTypes: ReadonlyMap<VariableId, ValueType>;
}
