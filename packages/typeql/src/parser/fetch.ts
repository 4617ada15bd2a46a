import type { Scanner } from "../lexer/scanner.ts";
import { isReserved } from "../lexer/words.ts";
import type {
  FetchAll,
  FetchAttribute,
  FetchEntry,
  FetchList,
  FetchObject,
  FetchStage,
  FetchValue,
} from "../syntax/pipelines.ts";
import type { Variable } from "../syntax/terms.ts";
import { parseCall, parseExpression } from "./expressions.ts";
import { parseFunctionBody } from "./functions.ts";
import { finishPipeline, parseGiven } from "./pipelines.ts";
import { endItem, FETCH_SEPARATORS, reportMissing, reportUnexpected, skipFaultyPart, skipItem } from "./recovery.ts";
import { parseStages } from "./stages.ts";
import { atStageStart, wordIsFollowedBy } from "./starts.ts";
import { eatListMark, parseLabel, parseString, parseVariable } from "./terms.ts";

/** "fetch" object ";" */
export function parseFetchStage(s: Scanner): FetchStage | undefined {
  const start = s.offset;
  s.takeWord();
  const document = parseObject(s);
  if (document) endItem(s);
  else {
    reportUnexpected(s, start);
    skipItem(s);
  }
  return document && { kind: "fetch", span: s.spanFrom(start), document };
}

/** "{" (entry ("," entry)* ","? | variable "." "*") "}" */
function parseObject(s: Scanner): FetchObject | FetchAll | undefined {
  const start = s.offset;
  if (!s.eat("{")) return undefined;
  const variable = s.attempt(() => {
    const owner = parseOwner(s);
    return owner && s.eat("*") && s.eat("}") ? owner : undefined;
  });
  if (variable) return { kind: "fetch-all", span: s.spanFrom(start), variable };
  const entries = s.nested(parseEntries);
  return { kind: "fetch-object", span: s.spanFrom(start), entries };
}

/** Reads through the closing brace, and reports its own errors. */
function parseEntries(s: Scanner): FetchEntry[] {
  const entries: FetchEntry[] = [];
  for (;;) {
    const [start, diagnosed] = [s.offset, s.diagnostics.length];
    const entry = s.attempt(parseEntry);
    if (entry) {
      entries.push(entry);
      const hasComma = s.eat(",");
      if (s.eat("}")) return entries;
      if (hasComma) continue;
      if (s.peek() === '"' && s.furthest === s.offset) {
        reportMissing(s, ",");
        continue;
      }
    }
    const isExplained = s.diagnostics.length > diagnosed;
    if (!isExplained) reportUnexpected(s, start);
    skipFaultyPart(s, FETCH_SEPARATORS);
    const hasComma = s.eat(",");
    if (s.eat("}") || !hasComma) return entries;
  }
}

/** string ":" (list | single | object) */
function parseEntry(s: Scanner): FetchEntry | undefined {
  const key = parseString(s);
  if (!key || !s.eat(":")) return undefined;
  const value = s.peek() === "{" ? parseObject(s) : (s.attempt(parseList) ?? parseSingle(s));
  return value && { kind: "fetch-entry", span: s.spanFrom(key.span.start), key, value };
}

/** "[" (call | function-body | pipeline | attribute) "]" */
function parseList(s: Scanner): FetchList | undefined {
  const start = s.offset;
  if (!s.eat("[")) return undefined;
  const source = s.nested(() => s.attempt(parseCall) ?? (atSubquery(s) ? parseSubquery(s) : parseAttribute(s)));
  return source && s.eat("]") ? { kind: "fetch-list", span: s.spanFrom(start), source } : undefined;
}

/** A stage keyword that is not reserved may also be the name of a function or a type. */
function atSubquery(s: Scanner): boolean {
  if (s.word() === "given") return true;
  return atStageStart(s) && (isReserved(s.word()) || wordIsFollowedBy(s, "$;0123456789"));
}

function parseSubquery(s: Scanner): FetchList["source"] | undefined {
  const start = s.offset;
  const given = parseGiven(s);
  const stages = parseStages(s);
  return !given && s.word() === "return" ? parseFunctionBody(s, stages) : finishPipeline(s, start, given, stages);
}

/** "("? (function-body | attribute | expression) ")"?, where TypeDB does not pair the parentheses. */
function parseSingle(s: Scanner): FetchValue | undefined {
  const start = s.offset;
  s.eat("(");
  const source = atSubquery(s)
    ? s.nested(() => parseFunctionBody(s, parseStages(s)))
    : (s.attempt(parseAttribute) ?? parseExpression(s));
  if (!source) return undefined;
  if (s.peek() === ")") s.eat(")");
  return { kind: "fetch-single", span: s.spanFrom(start), source };
}

/** variable "." label "[]"? */
function parseAttribute(s: Scanner): FetchAttribute | undefined {
  const variable = parseOwner(s);
  const label = variable && parseLabel(s);
  if (!label) return undefined;
  const list = eatListMark(s);
  return { kind: "fetch-attribute", span: s.spanFrom(variable.span.start), variable, label, list };
}

function parseOwner(s: Scanner): Variable | undefined {
  const variable = parseVariable(s);
  return variable && variable.name !== "_" && s.eat(".") ? variable : undefined;
}
