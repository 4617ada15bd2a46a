import type { ValueType } from "@typeloom/typeql";
import { FUNCTION_TYPES, operationType } from "../infer/operators.ts";
import type { TypeIndex } from "../infer/type-index.ts";
import type { Block, Expression, ValueTerm } from "../ir/index.ts";

/** The value types that a term or an expression may have in a typed block. */
export function valueTypesOf(index: TypeIndex, block: Block, term: ValueTerm | Expression): ValueType[] {
  const first = (inner: Expression | undefined) => inner && valueTypesOf(index, block, inner)[0];
  switch (term.kind) {
    case "constant":
      return [term.value.type];
    case "variable": {
      const assigned = block.valueTypes.get(term.id);
      if (assigned) return [assigned];
      return [...new Set([...(block.types.get(term.id) ?? [])].flatMap((label) => index.valueTypeOf(label) ?? []))];
    }
    case "operation": {
      const [left, right] = [first(term.left), first(term.right)];
      const result = left && right && operationType(left, term.operator, right);
      return result ? [result] : [];
    }
    case "function": {
      const argument = first(term.arguments[0]);
      const result = argument && FUNCTION_TYPES[term.name][argument];
      return result ? [result] : [];
    }
  }
}
