import { canCast, type Diagnostic, type ValueType } from "@typeloom/typeql";
import type { TypeIndex } from "../infer/type-index.ts";
import type { Block, ConstraintOf, ValueTerm } from "../ir/index.ts";
import { crash } from "./lint.ts";
import { valueTypesOf } from "./value-types.ts";

type Comparison = ConstraintOf<"compare">;

export function* comparisonHazards(index: TypeIndex, block: Block, comparison: Comparison): Iterable<Diagnostic> {
  const { left, comparator, right, span } = comparison;
  if (left.kind === "constant" && right.kind === "constant") {
    yield crash(span, "Comparing two literals crashes TypeDB. Assign one of them with `let` first.");
    return;
  }
  const repeated = left.kind === "variable" && right.kind === "variable" && left.id === right.id ? left.id : undefined;
  if (repeated !== undefined && block.types.has(repeated) && block.binds.includes(repeated)) {
    yield crash(span, "Comparing an attribute with itself crashes TypeDB.");
  }
  if (hasOversizedCeiling(index, block, comparison)) {
    yield crash(span, "TypeDB crashes when it looks up integers or decimals below a double of over 64 bits.");
  }
  if (comparator !== "contains") return;
  const rights = valueTypesOf(index, block, right);
  const meets = (a: ValueType) => rights.some((b) => canCast(a, b) || canCast(b, a));
  if (valueTypesOf(index, block, left).some((type) => type !== "string" && meets(type))) {
    yield crash(span, "`contains` crashes TypeDB on values that are not strings. Narrow both sides to strings.");
  }
}

function hasOversizedCeiling(index: TypeIndex, block: Block, { left, comparator, right }: Comparison): boolean {
  const caps = (attribute: ValueTerm, ceiling: ValueTerm) =>
    ceiling.kind === "constant" &&
    ceiling.value.type === "double" &&
    ceiling.value.value > 2 ** 63 &&
    attribute.kind === "variable" &&
    block.types.has(attribute.id) &&
    block.binds.includes(attribute.id) &&
    valueTypesOf(index, block, attribute).some((type) => type === "integer" || type === "decimal");
  if (comparator === "==") return caps(left, right) || caps(right, left);
  return comparator.startsWith("<") ? caps(left, right) : comparator.startsWith(">") && caps(right, left);
}
