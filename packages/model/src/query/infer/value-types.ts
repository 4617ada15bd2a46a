import type { Span, ValueType } from "@typeloom/typeql";
import type { Expression, TypeSet, VariableId } from "../ir/index.ts";
import { isTypeCategory } from "../lower/categories.ts";
import { listOf } from "../phrases.ts";
import type { Inference } from "./inference.ts";
import { FUNCTION_TYPES, operationType } from "./operators.ts";

/** The value types among an attribute variable's types, or nothing after reporting that it may hold no value. */
export function valueTypesOf(
  inference: Inference,
  id: VariableId,
  types: TypeSet,
  span: Span,
): ValueType[] | undefined {
  const { index } = inference;
  const valueless = [...types].find((label) => !index.valueTypeOf(label));
  if (types.size > 0 && valueless === undefined) {
    return [...new Set([...types].flatMap((label) => index.valueTypeOf(label) ?? []))];
  }
  const reason = valueless === undefined ? "has no possible type" : `may be \`${valueless}\`, which has no value`;
  inference.complain(
    [id],
    "not-a-value",
    span,
    `${inference.subject(id)} ${reason}. A value or an attribute is needed here.`,
  );
  return undefined;
}

/** The one value type that a variable has, as a value or as an attribute with one of `types`. */
export function soleValueType(
  inference: Inference,
  id: VariableId,
  types: TypeSet | undefined,
  span: Span,
): ValueType | undefined {
  const assigned = inference.values.get(id);
  if (assigned) return assigned;
  if (!types) {
    inference.complain([id], "not-a-value", span, `The value type of ${inference.name(id)} is not known here.`);
    return undefined;
  }
  const found = valueTypesOf(inference, id, types, span);
  if (!found || found.length === 1) return found?.[0];
  const message = `${inference.subject(id)} may hold ${listOf(found)} values. Narrow it to one value type with \`isa\`.`;
  inference.complain([id], "ambiguous-value-type", span, message);
  return undefined;
}

/** Nothing when the expression has a fault, which is reported once, at its innermost place. */
export function expressionType(
  inference: Inference,
  expression: Expression,
  concepts: ReadonlyMap<VariableId, TypeSet>,
): ValueType | undefined {
  const { span } = expression;
  const typeOf = (inner: Expression) => expressionType(inference, inner, concepts);
  switch (expression.kind) {
    case "constant":
      return expression.value.type;
    case "variable": {
      const { id } = expression;
      if (!isTypeCategory(inference.categoryOf(id))) return soleValueType(inference, id, concepts.get(id), span);
      inference.complain(
        [id],
        "not-a-value",
        span,
        `${inference.subject(id)} is a type, not a value. A variable starts with \`$\`, and a string is quoted.`,
      );
      return undefined;
    }
    case "operation": {
      const [left, right] = [typeOf(expression.left), typeOf(expression.right)];
      if (!left || !right) return undefined;
      const result = operationType(left, expression.operator, right);
      if (!result)
        inference.complain([], "operand-types", span, `TypeDB has no \`${left} ${expression.operator} ${right}\`.`);
      return result;
    }
    case "function": {
      const types = new Set(expression.arguments.map(typeOf));
      const [type] = types;
      if (!type || types.has(undefined)) return undefined;
      const overloads = FUNCTION_TYPES[expression.name];
      if (types.size === 1 && overloads[type]) return overloads[type];
      const message =
        types.size > 1
          ? `The arguments of \`${expression.name}\` must have one value type, but are ${[...types].join(" and ")}.`
          : `\`${expression.name}\` takes ${listOf(Object.keys(overloads))}, not \`${type}\`.`;
      inference.complain([], "builtin-argument-type", span, message);
      return undefined;
    }
  }
}
