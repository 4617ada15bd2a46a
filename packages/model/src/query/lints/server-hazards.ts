import { type Diagnostic, replaceFix } from "@typeloom/typeql";
import { operandsOf } from "../constraint-variables.ts";
import type { Expression, Pipeline, Stage, TypedQuery } from "../ir/index.ts";
import { listOf } from "../phrases.ts";
import { blocksOf, pipelinesOf } from "../traverse.ts";

/** True when sending the query could stop a TypeDB server, or keep one of its cores busy for good. */
export function isServerHazard({ code }: Diagnostic): boolean {
  return code === "crashes-typedb" || code === "hangs-typedb";
}

export function* serverHazards(query: TypedQuery): Iterable<Diagnostic> {
  for (const pipeline of pipelinesOf(query)) {
    for (const stage of pipeline.stages) if (stage.kind === "require") yield* requireHazards(pipeline, stage);
    for (const constraint of blocksOf(pipeline).flatMap((block) => block.constraints)) {
      if (constraint.kind === "assign") yield* arithmeticHazards(constraint.expression);
    }
  }
}

function* requireHazards(pipeline: Pipeline, stage: Extract<Stage, { kind: "require" }>): Iterable<Diagnostic> {
  const required = stage.variables.flatMap((id) => pipeline.variables[id] ?? []);
  if ("returns" in pipeline) {
    const message = "TypeDB does not implement `require` in a function, and fails when the function is called.";
    yield { code: "unsupported-feature", severity: "error", message, span: stage.span };
    return;
  }
  const optional = required.filter((variable) => variable.optional);
  if (optional.length === 0) return;
  const tests = optional.map(({ name, category }) => `$${name} ${category === "value" ? "==" : "is"} $${name};`);
  const rewrite = `match ${tests.join(" ")}`;
  const names = listOf(optional.map(({ name }) => `$${name}`));
  yield {
    code: "hangs-typedb",
    severity: "error",
    message: `TypeDB never returns from \`require\` when ${names} is empty in some row. \`${rewrite}\` keeps the same rows.`,
    span: stage.span,
    fixes: [replaceFix("Replace `require` with `match`", stage.span, rewrite)],
  };
}

function* arithmeticHazards(expression: Expression): Iterable<Diagnostic> {
  if (expression.kind === "operation" && expression.operator === "%" && isZero(expression.right)) {
    const message = "The remainder of a division by zero has no value, and for integers it crashes TypeDB.";
    yield { code: "crashes-typedb", severity: "error", message, span: expression.span };
  }
  for (const operand of operandsOf(expression)) yield* arithmeticHazards(operand);
}

function isZero(expression: Expression): boolean {
  return expression.kind === "constant" && expression.value.type === "integer" && expression.value.value === 0n;
}
