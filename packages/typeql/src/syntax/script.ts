import type { Diagnostic } from "../text/diagnostic.ts";
import type { Annotation, AnnotationCategory } from "./annotations.ts";
import type * as definitions from "./definitions.ts";
import type { Comparison, Expression } from "./expressions.ts";
import type * as patterns from "./patterns.ts";
import type * as pipelines from "./pipelines.ts";
import type { Comment, NamedType } from "./terms.ts";

export type Query = definitions.SchemaQuery | pipelines.Pipeline;

/** With errors, `queries` holds what could be read around them. */
export interface Script {
  readonly queries: readonly Query[];
  readonly comments: readonly Comment[];
  readonly diagnostics: readonly Diagnostic[];
}

export type SyntaxNode =
  | Query
  | Annotation
  | AnnotationCategory
  | NamedType
  | Expression
  | Comparison
  | definitions.Definition
  | definitions.Relabel
  | definitions.Undefinition
  | definitions.Capability
  | definitions.StructField
  | definitions.FunctionOutput
  | patterns.Pattern
  | patterns.ThingConstraint
  | patterns.TypeConstraint
  | patterns.RolePlayers
  | patterns.RolePlayer
  | patterns.Deletion
  | pipelines.Stage
  | pipelines.GivenStage
  | pipelines.Parameter
  | pipelines.SortKey
  | pipelines.Reduction
  | pipelines.Reducer
  | pipelines.Return
  | pipelines.FunctionBody
  | pipelines.FetchStage
  | pipelines.FetchValue
  | pipelines.FetchEntry
  | pipelines.FetchAttribute;
