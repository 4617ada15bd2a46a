import type { ir, Schema } from "@typeloom/model";
import { Describer, type JsonObject } from "./describer.ts";
import { describeFetch } from "./fetch.ts";
import { describePipeline } from "./pipeline.ts";
import { describeReducer } from "./stages.ts";

/** The reply to `POST /transactions/{id}/analyze`: the query's structure, with the types that inference found. */
export function analyzeQuery(query: ir.TypedQuery, text: string, schema: Schema): JsonObject {
  const describer = new Describer(schema, text);
  return {
    source: text,
    given: query.given ? describeGiven(describer, query.given) : null,
    query: describePipeline(describer, query, true),
    preamble: query.preamble.map((typed) => describeFunction(describer, typed)),
    fetch: query.fetch ? describeFetch(schema, query.fetch) : null,
  };
}

function describeGiven(describer: Describer, columns: readonly ir.Column[]): JsonObject {
  const annotations = columns.map(({ id, type, optional }) => [id, describer.annotation(type, optional)]);
  return { variables: columns.map(({ id }) => String(id)), variableAnnotations: Object.fromEntries(annotations) };
}

function describeFunction(describer: Describer, typed: ir.TypedFunction): JsonObject {
  // In a signature TypeDB calls every concept an instance, even a type that the body returns.
  const annotate = (type: ir.VariableType) =>
    describer.annotation(type.kind === "type" ? { ...type, kind: "instance" } : type);
  return {
    body: describePipeline(describer, typed, true),
    arguments: typed.inputs.map(String),
    returns: describeReturn(typed.returns),
    argumentAnnotations: typed.parameterTypes.map(annotate),
    returnAnnotations: {
      tag: typed.returns.kind === "stream" ? "stream" : "single",
      annotations: typed.returnTypes.map(annotate),
    },
  };
}

function describeReturn(returns: ir.Return): JsonObject {
  const tag = returns.kind;
  switch (returns.kind) {
    case "stream":
      return { tag, variables: returns.variables.map(String) };
    case "single":
      return { tag, selector: returns.selector, variables: returns.variables.map(String) };
    case "check":
      return { tag };
    case "reduce":
      return { tag, reducers: returns.reducers.map(describeReducer) };
  }
}
