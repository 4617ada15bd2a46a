import { type Pipeline, parse, print, type Span, stringValue, walk } from "@typeloom/typeql";

export interface Parameter {
  readonly name: string;
  /** A value type, or the label of an instance's type. */
  readonly type: string;
  readonly optional: boolean;
}

const pipelinesOf = (text: string) =>
  parse(text).queries.filter((query): query is Pipeline => query.kind === "pipeline");

/** The `given` parameters of a script. Queries that use one name share its input. */
export function parametersOf(text: string): Parameter[] {
  const parameters = pipelinesOf(text)
    .flatMap((query) => query.given?.parameters ?? [])
    .map(({ variable, type }) => ({
      name: print(variable).slice(1),
      type: print(type).replace(/\?$/, ""),
      optional: print(type).endsWith("?"),
    }));
  return [...new Map(parameters.map((parameter) => [parameter.name, parameter])).values()];
}

export interface Outline {
  /** Variables, or the keys of a `fetch`, in the order that the query's author would expect. */
  readonly order: readonly string[];
  /** What its last `reduce` groups by. */
  readonly groups: readonly string[];
}

export function outlineOf(script: string, span: Span): Outline {
  const [query] = pipelinesOf(script.slice(span.start, span.end));
  if (!query) return { order: [], groups: [] };
  const reduce = query.stages.findLast((stage) => stage.kind === "reduce");
  const shaping = query.stages.findLast(({ kind }) => kind === "select" || kind === "reduce");
  const groups = (reduce?.groupBy ?? []).map((variable) => print(variable).slice(1));

  const names = query.fetch || shaping !== reduce ? [] : [...groups];
  for (const part of query.fetch ? [query.fetch] : [shaping, query.given, ...query.stages]) {
    if (!part) continue;
    walk(part, (node) => {
      if (node.kind === "fetch-entry") names.push(stringValue(node.key));
      else if (node.kind === "variable" && !query.fetch) names.push(print(node).slice(1));
    });
  }
  return { order: [...new Set(names)], groups };
}
