import { canCast, type Diagnostic } from "@typeloom/typeql";
import type { TypeIndex } from "../infer/type-index.ts";
import type { TypedQuery } from "../ir/index.ts";
import { listOf } from "../phrases.ts";
import { blocksIn, pipelinesOf } from "../traverse.ts";
import { valueTypesOf } from "./value-types.ts";

/** TypeDB accepts `has age "ten"` and finds nothing, which reads as if the data were missing. */
export function* idleComparisons(query: TypedQuery, index: TypeIndex): Iterable<Diagnostic> {
  const matches = pipelinesOf(query).flatMap(({ stages }) => stages.filter((stage) => stage.kind === "match"));
  for (const block of matches.flatMap((stage) => blocksIn(stage.block))) {
    for (const constraint of block.constraints) {
      if (constraint.kind !== "compare") continue;
      const [left, right] = [valueTypesOf(index, block, constraint.left), valueTypesOf(index, block, constraint.right)];
      if (left.length === 0 || right.length === 0) continue;
      if (left.some((a) => right.some((b) => canCast(a, b) || canCast(b, a)))) continue;
      const message = `This compares ${listOf(left)} with ${listOf(right)} values, so it never holds.`;
      yield { code: "incomparable-values", severity: "warning", message, span: constraint.span };
    }
  }
}
