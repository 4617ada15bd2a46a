import type { Scanner } from "../lexer/scanner.ts";
import type { FunctionDefinition, FunctionOutput } from "../syntax/definitions.ts";
import type { FunctionBody, Parameter, Return, Stage } from "../syntax/pipelines.ts";
import { parseAnnotations } from "./annotations.ts";
import { commentsAbove } from "./comments-above.ts";
import { endItem, reportUnexpected, skipItem } from "./recovery.ts";
import { parseReducer, parseStages } from "./stages.ts";
import { atStageStart } from "./starts.ts";
import { commaList, NONE, parseLabel, parseNamedType, parseVariable } from "./terms.ts";

/** signature body. After a faulty signature the body is still read, for its own errors, and then dropped. */
export function parseFunctionDefinition(s: Scanner, comments = commentsAbove(s)): FunctionDefinition | undefined {
  const start = s.offset;
  const signature = s.attempt(parseSignature);
  if (!signature) {
    reportUnexpected(s, start);
    skipItem(s, atStageStart);
    if (atStageStart(s)) parseFunctionBody(s, parseStages(s));
    return undefined;
  }
  const diagnosed = s.diagnostics.length;
  const parsed = parseFunctionBody(s, parseStages(s));
  const body = s.diagnostics.length === diagnosed ? parsed : undefined;
  return { kind: "function-definition", span: s.spanFrom(start), ...signature, body, comments };
}

/** "fun" label "(" parameters ")" "->" output annotation* ":" */
function parseSignature(s: Scanner) {
  const label = s.eatWord("fun") && parseLabel(s);
  if (!label || !s.eat("(")) return undefined;
  const parameters = parseParameters(s);
  const output = s.eat(")") && s.eat("->") && parseOutput(s);
  if (!output) return undefined;
  const annotations = parseAnnotations(s);
  return s.eat(":") ? { label, parameters, output, annotations } : undefined;
}

export function parseParameters(s: Scanner): readonly Parameter[] {
  return commaList(s, parseParameter) ?? NONE;
}

/** variable ":" named-type */
function parseParameter(s: Scanner): Parameter | undefined {
  const variable = parseVariable(s);
  const type = variable && s.eat(":") && parseNamedType(s);
  return type ? { kind: "parameter", span: s.spanFrom(variable.span.start), variable, type } : undefined;
}

/** "{" named-types "}" | named-types */
function parseOutput(s: Scanner): FunctionOutput | undefined {
  const start = s.offset;
  const stream = s.eat("{");
  const types = commaList(s, parseNamedType);
  if (!types || (stream && !s.eat("}"))) return undefined;
  return { kind: "function-output", span: s.spanFrom(start), stream, types };
}

/** stage+ return ";", given the stages. It reports its own errors. */
export function parseFunctionBody(s: Scanner, stages: readonly Stage[]): FunctionBody | undefined {
  const [first] = stages;
  const start = s.offset;
  const result = first ? s.attempt(parseReturn) : s.expect("a stage such as `match`");
  if (!first || !result) {
    reportUnexpected(s, start);
    if (s.word() === "return") skipItem(s);
    return undefined;
  }
  endItem(s);
  return { kind: "function-body", span: s.spanFrom(first.span.start), stages, return: result };
}

/** "return" ("{" variables "}" | ("first" | "last") variables | "check" | reducers) */
function parseReturn(s: Scanner): Return | undefined {
  const start = s.offset;
  if (!s.eatWord("return")) return undefined;
  if (s.eat("{")) {
    const variables = commaList(s, parseVariable);
    return variables && s.eat("}") ? { kind: "return-stream", span: s.spanFrom(start), variables } : undefined;
  }
  const selector = s.eatOneOf(["first", "last"]);
  if (selector) {
    const variables = commaList(s, parseVariable);
    return variables && { kind: "return-single", span: s.spanFrom(start), selector, variables };
  }
  if (s.eatWord("check")) return { kind: "return-check", span: s.spanFrom(start) };
  const reducers = commaList(s, parseReducer);
  return reducers && { kind: "return-reduce", span: s.spanFrom(start), reducers };
}
