import { blocksIn, innerBlocks, type ir } from "@typeloom/model";

export function rootBlocks({ stages }: ir.Pipeline): ir.Block[] {
  // A `put` is described by what it matches, which admits more types than what it inserts.
  return stages.flatMap((stage) => (stage.kind === "put" ? stage.match : "block" in stage ? stage.block : []));
}

export function branchCount(pipeline: ir.Pipeline): number {
  return rootBlocks(pipeline)
    .flatMap((root) => blocksIn(root))
    .filter((block) => block.branch !== undefined).length;
}

/** TypeDB numbers the branches of `or` and `try` first, then every other block after those inside it. */
export function numberBlocks(pipeline: ir.Pipeline): Map<ir.Block, number> {
  const numbers = new Map<ir.Block, number>();
  let next = branchCount(pipeline);
  const visit = (block: ir.Block): void => {
    for (const nested of block.nested) innerBlocks(nested).forEach(visit);
    numbers.set(block, block.branch ?? next++);
  };
  rootBlocks(pipeline).forEach(visit);
  return numbers;
}

/** The blocks that every answer satisfies: that of each stage, except a `delete`. */
export function alwaysInvolvedBlocks(query: ir.Pipeline): number[] {
  const numbers = numberBlocks(query);
  const kept = { ...query, stages: query.stages.filter((stage) => stage.kind !== "delete") };
  return rootBlocks(kept).flatMap((block) => numbers.get(block) ?? []);
}
