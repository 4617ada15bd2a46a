import type * as syntax from "@typeloom/typeql";
import type { Span } from "@typeloom/typeql";
import type { Reduce, UntypedReducer, VariableId } from "../ir/index.ts";
import { nameOf } from "../phrases.ts";
import { DraftBlock } from "./draft-block.ts";
import { finishBlock } from "./finish-block.ts";
import type { LoweredOperation, LoweredPipeline, LoweredStage } from "./lowered.ts";
import { lowerPatterns } from "./patterns.ts";
import type { Scope } from "./scope.ts";
import { categoryOf } from "./signatures.ts";
import { lowerDelete, lowerWrite } from "./write-stages.ts";

const LARGEST_COUNT = 2n ** 64n - 1n;

export function isWriteStage({ kind }: syntax.Stage): boolean {
  return kind === "insert" || kind === "put" || kind === "update" || kind === "delete";
}

export function lowerParameters(scope: Scope, parameters: readonly syntax.Parameter[]): VariableId[] {
  return parameters.map(({ variable, type }) => {
    const name = scope.isNamed(variable) ? variable.name : undefined;
    return scope.declare(name, variable.span, categoryOf(type), type.modifier === "optional");
  });
}

export function lowerStages(scope: Scope, stages: readonly syntax.Stage[]): LoweredStage[] {
  return stages.map((stage) => ({ ...lowerStage(scope, stage), span: stage.span, outputs: scope.visible() }));
}

/** For the stages of a function or of a subquery in `fetch`. */
export function lowerReadStages(scope: Scope, stages: readonly syntax.Stage[]): LoweredStage[] {
  for (const { kind, span } of stages.filter(isWriteStage)) {
    const keyword = { start: span.start, end: span.start + kind.length };
    scope.faults.report("illegal-stage", keyword, `Functions and subqueries only read, so they cannot \`${kind}\`.`);
  }
  return lowerStages(scope, stages);
}

export function finishPipeline(
  scope: Scope,
  inputs: readonly VariableId[],
  stages: readonly LoweredStage[],
  span: Span,
): LoweredPipeline {
  return { variables: scope.finish(), inputs, stages, suspects: scope.suspects, span };
}

function lowerStage(scope: Scope, stage: syntax.Stage): LoweredOperation {
  const { kind } = stage;
  switch (kind) {
    case "match":
      return { kind, block: finishBlock(lowerPatterns(DraftBlock.forStage(scope, stage.span), stage.patterns)) };
    case "insert":
    case "put":
    case "update":
      return lowerWrite(scope, kind, stage);
    case "delete":
      return lowerDelete(scope, stage);
    case "select":
    case "require": {
      const variables = new Set(availableAmong(scope, stage.variables));
      if (kind === "select") scope.keepVisible((id) => variables.has(id));
      return { kind, variables: [...variables] };
    }
    case "sort": {
      const keys = stage.keys.flatMap(({ variable, order, span }) =>
        availableAmong(scope, [variable]).map((id) => ({ id, descending: order === "desc", span })),
      );
      return { kind, keys };
    }
    case "offset":
    case "limit":
      if (BigInt(stage.count.text) > LARGEST_COUNT) {
        scope.faults.report("invalid-value", stage.count.span, `The largest \`${kind}\` is ${LARGEST_COUNT}.`);
      }
      return { kind, count: Number(stage.count.text) };
    case "distinct":
      return { kind };
    case "reduce":
      return lowerReduce(scope, stage);
  }
}

export function availableAmong(scope: Scope, variables: readonly syntax.Variable[]): VariableId[] {
  return variables.flatMap((variable) => scope.available(variable) ?? []);
}

function lowerReduce(scope: Scope, stage: syntax.ReduceStage): Reduce<UntypedReducer> {
  const groupBy = availableAmong(scope, stage.groupBy);
  const firstTarget = scope.size;
  const reductions = stage.reductions.map(({ variable, reducer: node }) => {
    const reducer = lowerReducer(scope, node);
    if (reducer.argument !== undefined && reducer.argument >= firstTarget) {
      const message = "A reducer that reads the result of another in the same `reduce` crashes TypeDB.";
      scope.faults.report("crashes-typedb", node.span, `${message} Use a second \`reduce\`.`);
    }
    if (scope.isNamed(variable) && scope.isVisible(variable.name)) {
      scope.faults.report("assigns-input", variable.span, `${nameOf(variable)} is bound already. Choose a new name.`);
    }
    const mayBeEmpty = reducer.name !== "count" && reducer.name !== "sum";
    return { target: scope.declare(variable.name, variable.span, "value", mayBeEmpty), reducer };
  });
  scope.keepVisible((id) => id >= firstTarget || groupBy.includes(id));
  return { kind: "reduce", reductions, groupBy };
}

export function lowerReducer(scope: Scope, { name, variable, span }: syntax.Reducer): UntypedReducer {
  const argument = variable && scope.available(variable);
  if (name !== "list") return { name, argument, span };
  scope.faults.report("unsupported-feature", span, "TypeDB parses the `list` reducer, but does not implement it.");
  return { name: "sum", argument: undefined, span };
}
