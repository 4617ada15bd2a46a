import type { FunctionBody, Return, VariableType } from "../ir/index.ts";
import type { LoweredBody } from "../lower/lowered.ts";
import type { Inference } from "./inference.ts";
import { inferPipeline } from "./pipeline.ts";
import { inferReducer } from "./reducers.ts";

export interface InferredBody {
  readonly body: FunctionBody;
  /** One for each result, missing where it has a fault or may have too many types because of one. */
  readonly results: readonly (VariableType | undefined)[];
}

export function inferBody(inference: Inference, lowered: LoweredBody): InferredBody {
  const pipeline = inferPipeline(inference, lowered);
  const [returns, results] = inferReturn(inference, lowered.returns);
  return { body: { ...pipeline, returns, returnTypes: results.filter((type) => type !== undefined) }, results };
}

function inferReturn(inference: Inference, returns: LoweredBody["returns"]): [Return, InferredBody["results"]] {
  switch (returns.kind) {
    case "check":
      return [returns, [{ kind: "value", valueType: "boolean" }]];
    case "stream":
    case "single":
      return [returns, returns.variables.map((id) => (inference.suspects.has(id) ? undefined : inference.typeOf(id)))];
    case "reduce": {
      const reducers = returns.reducers.map((reducer) => inferReducer(inference, reducer));
      return [
        { ...returns, reducers: reducers.filter((reducer) => reducer !== undefined) },
        reducers.map((reducer) => reducer && { kind: "value", valueType: reducer.valueType }),
      ];
    }
  }
}
