import type * as syntax from "@typeloom/typeql";
import type { Span } from "@typeloom/typeql";
import type {
  FetchObject,
  LabelTerm,
  Modifier,
  Reduce,
  Return,
  StageFrame,
  UntypedBlock,
  UntypedReducer,
  Variable,
  VariableId,
} from "../ir/index.ts";

// The IR as lowering leaves it: scoped, but with no label resolved and no type inferred.

export interface LoweredWrite {
  readonly kind: "insert" | "put" | "update" | "delete";
  readonly block: UntypedBlock;
  readonly deleted: readonly VariableId[];
}

export type LoweredOperation =
  { readonly kind: "match"; readonly block: UntypedBlock } | LoweredWrite | Reduce<UntypedReducer> | Modifier;

export type LoweredStage = StageFrame & LoweredOperation;

export interface LoweredPipeline {
  readonly variables: readonly Variable[];
  readonly inputs: readonly VariableId[];
  readonly stages: readonly LoweredStage[];
  /** Variables with a reported fault, about which inference stays quiet. */
  readonly suspects: ReadonlySet<VariableId>;
  readonly span: Span;
}

export interface LoweredBody extends LoweredPipeline {
  readonly returns: Return<UntypedReducer>;
}

export interface LoweredFunction {
  readonly key: string;
  readonly tree: syntax.FunctionDefinition;
  /** Missing after a syntax error. */
  readonly body: LoweredBody | undefined;
}

export type LoweredFetchObject = FetchObject<LoweredFetchValue>;

export type LoweredFetchValue = { readonly span: Span } & (
  | { readonly kind: "document"; readonly document: LoweredFetchObject }
  | { readonly kind: "variable"; readonly id: VariableId }
  | { readonly kind: "label"; readonly label: LabelTerm }
  | { readonly kind: "attribute"; readonly owner: VariableId; readonly attribute: LabelTerm; readonly list: boolean }
  | { readonly kind: "function"; readonly body: LoweredBody; readonly list: boolean }
  | { readonly kind: "subquery"; readonly pipeline: LoweredPipeline; readonly fetch: LoweredFetchObject }
);
