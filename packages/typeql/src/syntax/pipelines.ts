import type { FunctionDefinition, QueryNode } from "./definitions.ts";
import type { Call, Expression } from "./expressions.ts";
import type { Deletion, Pattern } from "./patterns.ts";
import type { Label, Literal, NamedType, Node, Variable } from "./terms.ts";

/** `$name: string`, in a signature or in `given`. */
export interface Parameter extends Node<"parameter"> {
  readonly variable: Variable;
  readonly type: NamedType;
}

export interface GivenStage extends Node<"given"> {
  readonly parameters: readonly Parameter[];
}

export interface PatternStage extends Node<"match" | "insert" | "put" | "update"> {
  readonly patterns: readonly Pattern[];
}

export interface DeleteStage extends Node<"delete"> {
  readonly deletions: readonly Deletion[];
}

export interface VariablesStage extends Node<"select" | "require"> {
  readonly variables: readonly Variable[];
}

export interface SortKey extends Node<"sort-key"> {
  readonly variable: Variable;
  readonly order: "asc" | "desc" | undefined;
}

export interface SortStage extends Node<"sort"> {
  readonly keys: readonly SortKey[];
}

export interface CountStage extends Node<"offset" | "limit"> {
  readonly count: Literal;
}

export type DistinctStage = Node<"distinct">;

export type ReducerName = "count" | "max" | "min" | "mean" | "median" | "std" | "sum" | "list";

/** Only `count` may have no variable. */
export interface Reducer extends Node<"reducer"> {
  readonly name: ReducerName;
  readonly variable: Variable | undefined;
}

export interface Reduction extends Node<"reduction"> {
  readonly variable: Variable;
  readonly reducer: Reducer;
}

export interface ReduceStage extends Node<"reduce"> {
  readonly reductions: readonly Reduction[];
  readonly groupBy: readonly Variable[];
}

/** The span of a stage includes its last semicolon. */
export type Stage = PatternStage | DeleteStage | VariablesStage | SortStage | CountStage | DistinctStage | ReduceStage;

export interface ReturnStream extends Node<"return-stream"> {
  readonly variables: readonly Variable[];
}

export interface ReturnSingle extends Node<"return-single"> {
  readonly selector: "first" | "last";
  readonly variables: readonly Variable[];
}

export interface ReturnReduce extends Node<"return-reduce"> {
  readonly reducers: readonly Reducer[];
}

export type Return = ReturnStream | ReturnSingle | ReturnReduce | Node<"return-check">;

export interface FunctionBody extends Node<"function-body"> {
  readonly stages: readonly Stage[];
  readonly return: Return;
}

/** `$p.name` or `$p.names[]` */
export interface FetchAttribute extends Node<"fetch-attribute"> {
  readonly variable: Variable;
  readonly label: Label;
  readonly list: boolean;
}

/** `{ $p.* }` */
export interface FetchAll extends Node<"fetch-all"> {
  readonly variable: Variable;
}

/** `[ … ]` */
export interface FetchList extends Node<"fetch-list"> {
  readonly source: Call | FunctionBody | Pipeline | FetchAttribute;
}

/** One value, with or without parentheses. */
export interface FetchSingle extends Node<"fetch-single"> {
  readonly source: FunctionBody | FetchAttribute | Expression;
}

export interface FetchEntry extends Node<"fetch-entry"> {
  readonly key: Literal;
  readonly value: FetchValue;
}

export interface FetchObject extends Node<"fetch-object"> {
  readonly entries: readonly FetchEntry[];
}

export type FetchValue = FetchObject | FetchAll | FetchList | FetchSingle;

export interface FetchStage extends Node<"fetch"> {
  readonly document: FetchObject | FetchAll;
}

/** A whole query, or one inside a `fetch`, which has no `with` functions and no terminator. */
export interface Pipeline extends QueryNode<"pipeline"> {
  readonly functions: readonly FunctionDefinition[];
  readonly given: GivenStage | undefined;
  readonly stages: readonly Stage[];
  readonly fetch: FetchStage | undefined;
}
