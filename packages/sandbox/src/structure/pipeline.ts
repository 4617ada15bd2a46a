import { type ir, type Schema, typesWithOptionals } from "@typeloom/model";
import { branchCount, numberBlocks } from "./block-numbers.ts";
import { ConstraintDescriber } from "./constraints.ts";
import { Describer, type JsonObject } from "./describer.ts";
import { describeOutputs, describeStage } from "./stages.ts";

/** TypeDB keeps an answer's branches in 64 bits, and gives no structure for a query with that many. */
const MOST_BRANCHES = 63;

/** The `query` field of an answer. Where it is null, so is each row's `involvedBlocks`. */
export function queryStructure(query: ir.TypedQuery, text: string, schema: Schema): JsonObject | null {
  return branchCount(query) > MOST_BRANCHES ? null : describePipeline(new Describer(schema, text), query, false);
}

export function describePipeline(describer: Describer, pipeline: ir.Pipeline, annotated: boolean): JsonObject {
  const numbers = numberBlocks(pipeline);
  const blocks = [...numbers].sort(([, a], [, b]) => a - b).map(([block]) => block);
  const constraints = new ConstraintDescriber(describer, blocks);
  const conjunctions = blocks.map((block) => ({
    constraints: [
      ...block.constraints.flatMap((constraint) => constraints.describe(constraint) ?? []),
      ...block.nested.map((nested) => describeNested(nested, numbers)),
    ],
    annotations: { variableAnnotations: annotated ? annotate(describer, pipeline, block) : {} },
  }));
  const reduced = pipeline.stages.flatMap((stage) => (stage.kind === "reduce" ? stage.reductions : []));
  const shown = [...constraints.shown, ...reduced.map(({ target }) => target)];
  return {
    conjunctions,
    stages: pipeline.stages.map((stage) => describeStage(stage, numbers)),
    variables: Object.fromEntries(shown.map((id) => [id, { name: pipeline.variables[id]?.name ?? null }])),
    outputs: describeOutputs(pipeline),
  };
}

function describeNested(nested: ir.Nested<ir.Block>, numbers: ReadonlyMap<ir.Block, number>): JsonObject {
  const numberOf = (block: ir.Block) => numbers.get(block) ?? null;
  const head = { textSpan: null, tag: nested.kind };
  return nested.kind === "or"
    ? { ...head, branches: nested.branches.map(numberOf) }
    : { ...head, conjunction: numberOf(nested.block) };
}

function annotate(describer: Describer, { variables }: ir.Pipeline, block: ir.Block): JsonObject {
  const types = new Map<ir.VariableId, ir.VariableType>();
  for (const [id, set] of typesWithOptionals(block)) {
    types.set(id, { kind: variables[id]?.category.endsWith("type") ? "type" : "instance", types: set });
  }
  for (const [id, valueType] of block.valueTypes) types.set(id, { kind: "value", valueType });
  return Object.fromEntries([...types].map(([id, type]) => [id, describer.annotation(type, variables[id]?.optional)]));
}
