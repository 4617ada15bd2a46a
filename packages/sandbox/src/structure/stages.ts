import type { ir } from "@typeloom/model";
import type { JsonObject } from "./describer.ts";

export function describeStage(stage: ir.Stage, numbers: ReadonlyMap<ir.Block, number>): JsonObject {
  const tag = stage.kind;
  switch (stage.kind) {
    case "match":
    case "insert":
    case "update":
      return { tag, block: numbers.get(stage.block) ?? null };
    case "put":
      return { tag, block: numbers.get(stage.match) ?? null };
    case "delete":
      return { tag, block: numbers.get(stage.block) ?? null, deletedVariables: stage.deleted.map(String) };
    case "select":
    case "require":
      return { tag, variables: inOrder(stage.variables) };
    case "sort": {
      const key = ({ id, descending }: ir.SortKey) => ({
        tag: descending ? "descending" : "ascending",
        variable: String(id),
      });
      return { tag, variables: stage.keys.map(key) };
    }
    case "offset":
    case "limit":
      return { tag, [tag]: stage.count };
    case "distinct":
      return { tag };
    case "reduce": {
      const reducers = stage.reductions.map(({ target, reducer }) => ({
        assigned: String(target),
        reducer: describeReducer(reducer),
      }));
      return { tag, reducers, groupby: stage.groupBy.map(String) };
    }
  }
}

export function describeReducer({ name, argument }: ir.Reducer): JsonObject {
  return { reducer: name, arguments: argument === undefined ? [] : [String(argument)] };
}

/** TypeDB lists the variables that the last stage to shape the rows mentions, which need not be the rows' columns. */
export function describeOutputs({ stages, variables }: ir.Pipeline): string[] {
  for (const stage of stages.toReversed()) {
    if (stage.kind === "select") return inOrder(stage.variables);
    if (stage.kind === "reduce") return inOrder(stage.outputs);
    if (!("block" in stage)) continue;
    const kept = new Set(stage.outputs);
    return inOrder([...stage.block.inputs, ...stage.block.binds].filter((id) => kept.has(id) && variables[id]?.name));
  }
  return [];
}

function inOrder(ids: readonly ir.VariableId[]): string[] {
  return ids.toSorted((a, b) => a - b).map(String);
}
