import type { ir } from "@typeloom/model";
import type { Value } from "@typeloom/typeql";
import { applyOperator } from "../values/arithmetic.ts";
import { applyFunction } from "../values/functions.ts";
import { type Row, valueIn } from "./row.ts";

export function evaluate(expression: ir.Expression, row: Row): Value {
  switch (expression.kind) {
    case "constant":
      return expression.value;
    case "variable": {
      const value = valueIn(row.slots[expression.id]);
      if (!value) throw new Error(`Variable ${expression.id} does not hold a value.`);
      return value;
    }
    case "operation":
      return applyOperator(expression.operator, evaluate(expression.left, row), evaluate(expression.right, row));
    case "function":
      return applyFunction(
        expression.name,
        expression.arguments.map((argument) => evaluate(argument, row)),
      );
  }
}
