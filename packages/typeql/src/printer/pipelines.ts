import type { FetchEntry, FetchStage, FetchValue, FunctionBody, Pipeline, Stage } from "../syntax/pipelines.ts";
import type { Span } from "../text/span.ts";
import { layOutFunction } from "./definitions.ts";
import { type InlineNode, inline } from "./inline.ts";
import { between, type Layout } from "./line.ts";
import { layOutItems, soleStatement } from "./patterns.ts";

export function layOutPipeline(out: Layout, { functions, given, stages, fetch }: Pipeline): void {
  for (const definition of functions) layOutFunction(out, definition, "with ");
  if (given) out.add(inline(given), given.span);
  for (const stage of stages) layOutStage(out, stage);
  if (fetch) layOutFetch(out, fetch);
}

export function layOutFunctionBody(out: Layout, body: FunctionBody): void {
  for (const stage of body.stages) layOutStage(out, stage);
  out.add(inline(body.return), body.return.span, ";");
}

export function layOutStage(out: Layout, stage: Stage): void {
  if (!("patterns" in stage) && stage.kind !== "delete") {
    out.add(inline(stage), stage.span);
    return;
  }
  const items = stage.kind === "delete" ? stage.deletions : stage.patterns;
  const statement = soleStatement(items);
  if (out.tryAdd(statement && `${stage.kind} ${statement}`, between(stage, items[0] ?? stage), ";")) return;
  out.open(stage.kind, stage.span);
  layOutItems(out, items);
}

export function layOutFetch(out: Layout, { document, span }: FetchStage): void {
  layOutFetchValue(out, "fetch ", span.start, document, ";");
}

export function layOutFetchEntry(out: Layout, { key, value, span }: FetchEntry, separator: string): void {
  layOutFetchValue(out, `${key.text}: `, span.start, value, separator);
}

/** `prefix` is the text before the value on its first line, and stands for the source from `start`. */
export function layOutFetchValue(
  out: Layout,
  prefix: string,
  start: number,
  value: FetchValue,
  separator: string,
): void {
  const whole: Span = { start, end: value.span.end };
  const bracketed = (opener: string, closer: string, addContent: () => void) => {
    out.add(prefix + opener, { start, end: start + 1 });
    out.indented(addContent);
    out.close(closer, whole, separator);
  };
  if (value.kind === "fetch-all") {
    out.add(prefix + inline(value), whole, separator);
  } else if (value.kind === "fetch-object") {
    bracketed("{", "}", () => {
      for (const entry of value.entries) layOutFetchEntry(out, entry, entry === value.entries.at(-1) ? "" : ",");
    });
  } else {
    const { source } = value;
    const [opener, closer] = value.kind === "fetch-list" ? ["[", "]"] : ["(", ")"];
    if (source.kind === "pipeline") bracketed(opener, closer, () => layOutPipeline(out, source));
    else if (source.kind === "function-body") bracketed(opener, closer, () => layOutFunctionBody(out, source));
    else out.add(prefix + (value.kind === "fetch-list" ? `[ ${inline(source)} ]` : single(source)), whole, separator);
  }
}

/** TypeDB takes a leading bracket for the entry's own, so an expression that starts with one needs another pair. */
function single(source: InlineNode): string {
  const text = inline(source);
  return /^[([]/.test(text) ? `(${text})` : text;
}
