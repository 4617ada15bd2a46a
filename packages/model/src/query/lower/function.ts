import type * as syntax from "@typeloom/typeql";
import { isReserved } from "@typeloom/typeql";
import type { Faults } from "../faults.ts";
import type { Return, UntypedReducer, VariableId } from "../ir/index.ts";
import { count, nameOf } from "../phrases.ts";
import { lowerLiteral } from "./expressions.ts";
import type { LoweredBody, LoweredFunction } from "./lowered.ts";
import { Scope } from "./scope.ts";
import type { Signatures } from "./signatures.ts";
import { finishPipeline, lowerParameters, lowerReadStages, lowerReducer } from "./stages.ts";

export function lowerFunction(
  tree: syntax.FunctionDefinition,
  key: string,
  signatures: Signatures,
  faults: Faults,
): LoweredFunction {
  const scope = new Scope(faults, signatures);
  checkName(faults, tree.label);
  checkAnnotations(scope, tree.annotations);
  const inputs = lowerParameters(scope, tree.parameters);
  if (!tree.body) return { key, tree, body: undefined };
  const body = lowerBody(scope, inputs, tree.body);
  checkParametersUsed(faults, body);
  checkReturnShape(faults, tree.output, tree.body.return);
  return { key, tree, body };
}

function checkName(faults: Faults, { name, span }: syntax.Label): void {
  if (isReserved(name)) faults.report("reserved-word", span, `\`${name}\` is reserved, so it cannot name a function.`);
}

export function lowerBody(scope: Scope, inputs: readonly VariableId[], body: syntax.FunctionBody): LoweredBody {
  const stages = lowerReadStages(scope, body.stages);
  const returns = lowerReturn(scope, body.return);
  return { ...finishPipeline(scope, inputs, stages, body.span), returns };
}

function lowerReturn(scope: Scope, node: syntax.Return): Return<UntypedReducer> {
  const { span } = node;
  // A fault keeps its place, so that the results after it still line up with the signature.
  const resolve = (variable: syntax.Variable) => scope.available(variable) ?? scope.declare(undefined, variable.span);
  switch (node.kind) {
    case "return-stream":
      return { kind: "stream", variables: node.variables.map(resolve), span };
    case "return-single":
      return { kind: "single", selector: node.selector, variables: node.variables.map(resolve), span };
    case "return-reduce":
      return { kind: "reduce", reducers: node.reducers.map((reducer) => lowerReducer(scope, reducer)), span };
    case "return-check":
      return { kind: "check", span };
  }
}

export function resultCount(node: syntax.Return): number {
  if (node.kind === "return-check") return 1;
  return node.kind === "return-reduce" ? node.reducers.length : node.variables.length;
}

function checkParametersUsed(faults: Faults, { inputs, stages, variables, suspects }: LoweredBody): void {
  const blocks = stages.flatMap((stage) => (stage.kind === "match" ? [stage.block] : []));
  for (const id of inputs) {
    const variable = variables[id];
    const used = blocks.some((block) => block.inputs.includes(id) || block.binds.includes(id));
    if (used || suspects.has(id) || variable?.name === undefined) continue;
    faults.report(
      "unused-parameter",
      variable.span,
      `TypeDB needs a \`match\` to use the parameter ${nameOf(variable)}.`,
    );
  }
}

function checkReturnShape(faults: Faults, output: syntax.FunctionOutput, node: syntax.Return): void {
  const report = (message: string) => faults.report("return-shape", node.span, message);
  const returned = resultCount(node);
  if (output.stream && node.kind !== "return-stream") {
    report("The signature promises a stream, but this returns one row. Use `return { … }`, or drop the braces there.");
  } else if (!output.stream && node.kind === "return-stream") {
    report("The signature promises one row, but this returns a stream. Use `return first`, or add braces there.");
  } else if (returned !== output.types.length) {
    report(`The signature promises ${count(output.types.length, "result")}, but this returns ${returned}.`);
  }
}

function checkAnnotations(scope: Scope, annotations: readonly syntax.Annotation[]): void {
  const seen = new Set<string>();
  for (const annotation of annotations) {
    const report = (message: string) => scope.faults.report("function-annotation", annotation.span, message);
    if (annotation.name !== "doc" && annotation.name !== "meta") {
      report(`A function takes \`@doc\` and \`@meta\`, but not \`@${annotation.name}\`.`);
      continue;
    }
    lowerLiteral(scope, annotation.name === "doc" ? annotation.text : annotation.value);
    const key = annotation.name === "meta" ? lowerLiteral(scope, annotation.key) : undefined;
    const category = key?.type === "string" ? `@meta(${JSON.stringify(key.value)})` : `@${annotation.name}`;
    if (seen.has(category)) report(`This function has \`${category}\` already.`);
    seen.add(category);
  }
}
