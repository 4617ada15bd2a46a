import { canCast, type Diagnostic, type ValueType } from "@typeloom/typeql";
import type { TypeIndex } from "../infer/type-index.ts";
import type { Block, TypedQuery, ValueTerm } from "../ir/index.ts";
import { listOf } from "../phrases.ts";
import { blocksIn, pipelinesOf } from "../traverse.ts";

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

function valueTypesOf(index: TypeIndex, block: Block, term: ValueTerm): ValueType[] {
  if (term.kind === "constant") return [term.value.type];
  const assigned = block.valueTypes.get(term.id);
  if (assigned) return [assigned];
  return [...new Set([...(block.types.get(term.id) ?? [])].flatMap((label) => index.valueTypeOf(label) ?? []))];
}
