import { type Diagnostic, replaceFix } from "@typeloom/typeql";
import { callsIn } from "../functions/recursion.ts";
import type { TypeIndex } from "../infer/type-index.ts";
import type { FunctionBody, Pipeline, Stage, TypedQuery } from "../ir/index.ts";
import { isTypeCategory } from "../lower/categories.ts";
import { listOf } from "../phrases.ts";
import { blocksIn, pipelinesOf } from "../traverse.ts";
import { constraintHazards } from "./constraint-hazards.ts";
import { discardedVariableHazards } from "./discarded-variables.ts";
import { fetchInputHazards } from "./fetch-inputs.ts";
import { crash } from "./lint.ts";
import { unplannableIdentities } from "./unplannable-identities.ts";

/** True when sending the query could stop a TypeDB server, or keep one of its cores busy for good. */
export function isServerHazard({ code }: Diagnostic): boolean {
  return code === "crashes-typedb" || code === "hangs-typedb";
}

export function* serverHazards(query: TypedQuery, index: TypeIndex): Iterable<Diagnostic> {
  const pipelines = pipelinesOf(query);
  for (const pipeline of pipelines) yield* hazardsIn(pipeline, index, pipeline === query && !query.fetch);
  yield* fetchInputHazards(query, query.fetch, index);

  for (const [key, typed] of query.functions) {
    const found = index.schema.functions.has(key) ? [...hazardsIn(typed, index, false)] : [];
    const hazard = found.find(isServerHazard) ?? found[0];
    if (!hazard) continue;
    const calls = pipelines.flatMap(({ stages }) => callsIn(stages));
    const call = calls.find((each) => each.key === key) ?? calls[0];
    const { code, severity, message } = hazard;
    if (call) yield { code, severity, message: `In the stored function \`${key}\`: ${message}`, span: call.span };
  }
}

/** TypeDB stores such a function without a word, so its schema is valid and only a call is an error. */
export function storedFunctionHazards(typed: FunctionBody | undefined, index: TypeIndex): Diagnostic[] {
  return [...(typed ? hazardsIn(typed, index, false) : [])].map((hazard) => ({
    ...hazard,
    code: "hazardous-function",
    severity: "warning",
  }));
}

function* hazardsIn(pipeline: Pipeline | FunctionBody, index: TypeIndex, described: boolean): Iterable<Diagnostic> {
  for (const [position, stage] of pipeline.stages.entries()) {
    if (stage.kind === "require") yield* requireHazards(pipeline, stage);
    const matched = stage.kind === "match" ? stage.block : stage.kind === "put" ? stage.match : undefined;
    if (!matched) continue;
    yield* discardedVariableHazards(pipeline, matched);
    yield* unplannableIdentities(matched, new Set(pipeline.stages[position - 1]?.outputs ?? pipeline.inputs));
    for (const block of blocksIn(matched)) {
      for (const constraint of block.constraints) yield* constraintHazards(index, block, constraint, described);
    }
  }
  for (const { id, span } of usesAsValue(pipeline)) {
    const variable = id === undefined ? undefined : pipeline.variables[id];
    if (!variable || !isTypeCategory(variable.category)) continue;
    yield crash(
      span,
      `Sorting or aggregating types crashes TypeDB. Use \`let $name = label($${variable.name});\` first.`,
    );
  }
}

function usesAsValue(pipeline: Pipeline | FunctionBody) {
  const keys = pipeline.stages.flatMap((stage) => (stage.kind === "sort" ? stage.keys : []));
  const reducers = [
    ...pipeline.stages.flatMap((stage) =>
      stage.kind === "reduce" ? stage.reductions.map(({ reducer }) => reducer) : [],
    ),
    ...("returns" in pipeline && pipeline.returns.kind === "reduce" ? pipeline.returns.reducers : []),
  ];
  return [
    ...keys,
    ...reducers.filter(({ name }) => name !== "count").map(({ argument, span }) => ({ id: argument, span })),
  ];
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
