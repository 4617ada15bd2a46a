import type { Scanner } from "../lexer/scanner.ts";
import type { FunctionDefinition } from "../syntax/definitions.ts";
import type { GivenStage, Pipeline, Stage } from "../syntax/pipelines.ts";
import { commentsAbove } from "./comments-above.ts";
import { parseFetchStage } from "./fetch.ts";
import { parseFunctionDefinition, parseParameters } from "./functions.ts";
import { endItem, reportUnexpected } from "./recovery.ts";
import { parseStages } from "./stages.ts";
import { atQueryStart, atStageStart } from "./starts.ts";
import { NONE } from "./terms.ts";

/** ("with" function)* given? stage+ fetch? */
export function parsePipeline(s: Scanner): Pipeline {
  const start = s.offset;
  const functions: FunctionDefinition[] = [];
  while (s.word() === "with") {
    const comments = commentsAbove(s);
    s.takeWord();
    const definition = parseFunctionDefinition(s, [...comments, ...commentsAbove(s)]);
    if (definition) functions.push(definition);
  }
  const given = parseGiven(s);
  return { ...finishPipeline(s, start, given, parseStages(s)), functions };
}

/** "given" parameters ";" */
export function parseGiven(s: Scanner): GivenStage | undefined {
  const start = s.offset;
  if (!s.eatWord("given")) return undefined;
  const parameters = parseParameters(s);
  endItem(s, start);
  return { kind: "given", span: s.spanFrom(start), parameters };
}

export function finishPipeline(s: Scanner, start: number, given: GivenStage | undefined, stages: Stage[]): Pipeline {
  if (stages.length === 0 && s.diagnostics.every(({ span }) => span.start < start)) {
    s.expect("a stage such as `match`");
    reportUnexpected(s, s.offset, "a stage such as `match`");
  }
  const fetch = s.word() === "fetch" ? parseFetchStage(s) : undefined;
  if (fetch && atStageStart(s) && !atQueryStart(s)) {
    const span = { start: s.offset, end: s.offset + s.word().length };
    s.report({
      code: "unexpected-token",
      severity: "error",
      message: "`fetch` is the last stage: move this one above it.",
      span,
    });
  }
  return { kind: "pipeline", span: s.spanFrom(start), functions: NONE, given, stages, fetch, terminator: undefined };
}
