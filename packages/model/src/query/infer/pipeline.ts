import type { Block, Pipeline, Reduce, Reducer, Stage, UntypedBlock, UntypedReducer, VariableId } from "../ir/index.ts";
import type { LoweredPipeline, LoweredStage, LoweredWrite } from "../lower/lowered.ts";
import { blocksIn, typesWithOptionals } from "../traverse.ts";
import { inferValues } from "./assignments.ts";
import { inferBlock } from "./block.ts";
import type { Inference } from "./inference.ts";
import { checkSortKey, inferReducer } from "./reducers.ts";
import { NO_TYPES } from "./type-sets.ts";
import { planWrites } from "./write-plan.ts";
import { checkCombinations, checkUpdatable, declareWritten } from "./write-types.ts";

/** Infers the stages in order, leaving in `inference` what is known of the final rows. */
export function inferPipeline(inference: Inference, lowered: LoweredPipeline): Pipeline {
  let inputs = lowered.inputs;
  let latestMatch: Block | undefined;
  const stages = lowered.stages.map((each) => {
    const stage = inferStage(inference, each, inputs, latestMatch);
    if (inference.setting.regions) inference.observe(stage.span, [...inputs, ...stage.outputs]);
    if (stage.kind === "match") latestMatch = stage.block;
    inputs = stage.outputs;
    return stage;
  });
  inference.observe(lowered.span, inputs);
  return { variables: lowered.variables, inputs: lowered.inputs, stages, outputTypes: inference.typesOf(inputs) };
}

function inferStage(
  inference: Inference,
  stage: LoweredStage,
  inputs: readonly VariableId[],
  latestMatch: Block | undefined,
): Stage {
  const { span, outputs } = stage;
  switch (stage.kind) {
    case "match":
      return { ...stage, block: adopt(inference, typeBlock(inference, stage.block, false)) };
    case "put": {
      const before = new Map(inference.concepts);
      const written = inferWrite(inference, stage, inputs, latestMatch);
      // What `put` finds may be of a subtype of what it would insert.
      const match = adopt(inference, typeBlock(inference, stage.block, false, before));
      return { kind: stage.kind, match, ...written, span, outputs };
    }
    case "insert":
    case "update":
      return { kind: stage.kind, ...inferWrite(inference, stage, inputs, latestMatch), span, outputs };
    case "delete": {
      const { block, writes } = inferWrite(inference, stage, inputs, latestMatch);
      const types = new Map(block.types);
      for (const id of stage.deleted) types.set(id, types.get(id) ?? inference.concepts.get(id) ?? NO_TYPES);
      return { kind: stage.kind, block: { ...block, types }, writes, deleted: stage.deleted, span, outputs };
    }
    case "reduce":
      return { ...inferReduce(inference, stage), span, outputs };
    case "sort":
      for (const key of stage.keys) checkSortKey(inference, key);
      return stage;
    case "select":
    case "require":
    case "offset":
    case "limit":
    case "distinct":
      return stage;
  }
}

function typeBlock(inference: Inference, untyped: UntypedBlock, exact: boolean, outer = inference.concepts): Block {
  const root = inferBlock(inference, untyped, outer, exact);
  inferValues(inference, root);
  const { regions } = inference.setting;
  for (const block of regions ? blocksIn(root) : []) {
    const types = inference.typesOf(block.valueTypes.keys());
    for (const [id, set] of typesWithOptionals(block)) types.set(id, inference.conceptType(id, set));
    regions?.push({ span: block.span, variables: inference.variables, types, block });
  }
  return root;
}

/** The stages that follow see the variables as this block narrows them. */
function adopt({ concepts }: Inference, block: Block): Block {
  for (const [id, types] of typesWithOptionals(block)) concepts.set(id, types);
  return block;
}

function inferWrite(
  inference: Inference,
  stage: LoweredWrite,
  inputs: readonly VariableId[],
  match: Block | undefined,
) {
  const block = typeBlock(inference, stage.block, true);
  declareWritten(inference, block);
  // TypeDB leaves the `try` blocks of an `update` unchecked until it runs them.
  for (const each of stage.kind === "update" ? [block] : blocksIn(block)) checkCombinations(inference, each, match);
  if (stage.kind === "update") checkUpdatable(inference, block);
  return { block, writes: planWrites(inference, block, inputs) };
}

function inferReduce(inference: Inference, stage: Reduce<UntypedReducer>): Reduce<Reducer> {
  const reductions = stage.reductions.flatMap(({ target, reducer: untyped }) => {
    const reducer = inferReducer(inference, untyped);
    if (reducer) inference.values.set(target, reducer.valueType);
    else inference.suspects.add(target);
    return reducer ? [{ target, reducer }] : [];
  });
  return { kind: "reduce", reductions, groupBy: stage.groupBy };
}
