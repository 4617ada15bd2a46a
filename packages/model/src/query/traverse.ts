import type { Block, FetchObject, FetchValue, Nested, Pipeline, TypedQuery, TypeSet, VariableId } from "./ir/index.ts";

export function innerBlocks<B>(nested: Nested<B>): readonly B[] {
  return nested.kind === "or" ? nested.branches : [nested.block];
}

/** A block and all the blocks inside it, each before its own. */
export function blocksIn<B extends { readonly nested: readonly Nested<B>[] }>(block: B, found: B[] = []): B[] {
  found.push(block);
  for (const nested of block.nested) for (const inner of innerBlocks(nested)) blocksIn(inner, found);
  return found;
}

export function blocksOf(pipeline: Pipeline): Block[] {
  return pipeline.stages.flatMap((stage) => ("block" in stage ? blocksIn(stage.block) : []));
}

/** A block's types, with those of the variables that its `try` patterns add to an answer. */
export function typesWithOptionals(block: Block): ReadonlyMap<VariableId, TypeSet> {
  if (!block.nested.some((nested) => nested.kind === "try")) return block.types;
  const types = new Map(block.types);
  for (const nested of block.nested) {
    if (nested.kind !== "try") continue;
    for (const [id, set] of typesWithOptionals(nested.block)) if (!types.has(id)) types.set(id, set);
  }
  return types;
}

/** Every value of a fetched document, at any depth, subqueries included. */
export function fetchValuesIn(value: FetchObject | FetchValue | undefined): FetchValue[] {
  if (!value) return [];
  if (value.kind === "object") return [value, ...value.entries.flatMap((entry) => fetchValuesIn(entry.value))];
  return value.kind === "subquery" ? [value, ...fetchValuesIn(value.fetch)] : [value];
}

/** The pipelines that are written in a query: its `with` functions, itself, and those inside `fetch`. */
export function pipelinesOf(query: TypedQuery): Pipeline[] {
  const fetched = fetchValuesIn(query.fetch).flatMap((value) => {
    if (value.kind === "function") return [value.body];
    return value.kind === "subquery" ? [value.pipeline] : [];
  });
  return [...query.preamble, query, ...fetched];
}
