import type { FunctionDefinition } from "@typeloom/typeql";
import type { FunctionBody, VariableType } from "../ir/index.ts";
import type { LoweredBody } from "../lower/lowered.ts";
import { listOf } from "../phrases.ts";
import { typesWithOptionals } from "../traverse.ts";
import { inferBody } from "./body.ts";
import { Inference, type Setting, type TypedSignature } from "./inference.ts";
import { describeType, resolveNamedType } from "./labels.ts";

export interface InferredFunction {
  readonly body: FunctionBody;
  /** The declared signature, narrowed by the body. */
  readonly signature: TypedSignature;
}

export function declaredSignature(
  resolver: Pick<Setting, "index" | "faults">,
  tree: FunctionDefinition,
): TypedSignature {
  return {
    parameters: tree.parameters.map((parameter) => resolveNamedType(resolver, parameter.type)),
    results: tree.output.types.map((type) => resolveNamedType(resolver, type)),
  };
}

export function inferFunction(
  setting: Setting,
  tree: FunctionDefinition,
  lowered: LoweredBody,
  declared: TypedSignature,
): InferredFunction {
  const inputs = lowered.inputs.map((id, position) => [id, declared.parameters[position]] as const);
  const inference = new Inference(setting, lowered, inputs);
  inference.observe(tree.span, lowered.inputs);
  const { body, results } = inferBody(inference, lowered);
  if (results.length === declared.results.length) checkResults(setting, tree, results, declared);

  const matches = body.stages.flatMap((stage) => (stage.kind === "match" ? [typesWithOptionals(stage.block)] : []));
  const parameters = inputs.map(([id, type]): VariableType | undefined => {
    const types = matches.find((each) => each.has(id))?.get(id);
    return types ? { kind: "instance", types } : type;
  });
  return { body, signature: setting.faults.any ? declared : { parameters, results } };
}

function checkResults(
  { index, faults }: Setting,
  { output }: FunctionDefinition,
  results: TypedSignature["results"],
  declared: TypedSignature,
): void {
  for (const [position, { label }] of output.types.entries()) {
    const [actual, promised] = [results[position], declared.results[position]];
    const stray = actual && promised && strayTypes(actual, promised);
    if (!stray) continue;
    const found = stray.length > 0 ? `may return ${listOf(stray)}` : `returns ${describeType(index, actual)}`;
    const fix =
      actual.kind === "value"
        ? { title: `Change to \`${actual.valueType}\``, edits: [{ span: label.span, text: actual.valueType }] }
        : undefined;
    const advice =
      promised.kind === "value" && actual.kind !== "value"
        ? " To return an attribute's value, copy it with `let`."
        : "";
    faults.report(
      "return-type",
      label.span,
      `The signature promises \`${label.name}\`, but the body ${found}.${advice}`,
      fix,
    );
  }
}

/** Nothing when `actual` keeps the promise. Otherwise the types that break it, if both are sets of types. */
function strayTypes(actual: VariableType, promised: VariableType): string[] | undefined {
  if (actual.kind === "value" || promised.kind === "value") {
    return actual.kind === "value" && promised.kind === "value" && actual.valueType === promised.valueType
      ? undefined
      : [];
  }
  const stray = [...actual.types].filter((label) => !promised.types.has(label));
  return stray.length > 0 ? stray : undefined;
}
