import { matchEnd, startsLine } from "../lexer/characters.ts";
import type { Scanner } from "../lexer/scanner.ts";
import { isReserved, isTypeKind } from "../lexer/words.ts";
import type { Stage } from "../syntax/pipelines.ts";

export const STAGE_KEYWORDS: readonly Stage["kind"][] = [
  "match",
  "insert",
  "put",
  "update",
  "delete",
  "select",
  "sort",
  "offset",
  "limit",
  "distinct",
  "require",
  "reduce",
];

const stageKeywords = new Set<string>(STAGE_KEYWORDS);
const queryKeywords = new Set(["define", "redefine", "undefine", "with", "given"]);
const listEnders = new Set(["fetch", "return", "fun", "struct"]);
const ruleHead = /rule\s+[-\p{XID_Continue}]+\s*:\s*(?:#.*[\r\n]\s*){0,20}when\b/uy;

/** Whether the token after the next word starts with one of `characters`. */
export function wordIsFollowedBy(s: Scanner, characters: string): boolean {
  const { offset, end } = s;
  s.takeWord();
  const follows = !s.atEnd() && characters.includes(s.peek());
  [s.offset, s.end] = [offset, end];
  return follows;
}

export function atTerminator(s: Scanner): boolean {
  return s.peek() === "e" && s.word() === "end" && wordIsFollowedBy(s, ";");
}

export function atStageStart(s: Scanner): boolean {
  return stageKeywords.has(s.word());
}

/** Only reserved words count, as any other could be a label. */
export function atQueryStart(s: Scanner): boolean {
  return queryKeywords.has(s.word()) || (atStageStart(s) && isReserved(s.word()));
}

/** Whether what comes next belongs after a list of patterns, rather than in it. */
export function atListEnd(s: Scanner): boolean {
  if (s.atEnd() || "}])".includes(s.peek())) return true;
  return atStageStart(s) || atQueryStart(s) || listEnders.has(s.word()) || s.word() === "end";
}

/** A TypeQL 2.x rule. */
export function atRule(s: Scanner): boolean {
  return matchEnd(ruleHead, s.text, s.offset) > s.offset;
}

/** Where reading can safely start again in a schema: a line that begins with a definition's or a query's keyword. */
export function atDefinitionStart(s: Scanner): boolean {
  const word = s.word();
  const isKeyword = isTypeKind(word) || word === "fun" || word === "struct" || word === "end" || atQueryStart(s);
  return isKeyword && startsLine(s.text, s.offset);
}
