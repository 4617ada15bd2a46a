import type { Span } from "../text/span.ts";
import { isValueType, type ValueType } from "../values/value.ts";
import { identifierEnd, lineEnd, matchEnd, wordEnd } from "./characters.ts";
import { iidEnd, matchLiteral } from "./literals.ts";
import { KEYWORDS } from "./words.ts";

export type TokenKind =
  | "keyword"
  | "label"
  | "value-type"
  | "variable"
  | "annotation"
  | "string"
  | "number"
  | "temporal"
  | "boolean"
  | "iid"
  | "operator"
  | "punctuation"
  | "comment"
  | "invalid";

export interface Token {
  readonly kind: TokenKind;
  readonly span: Span;
}

const LITERAL_KINDS: Readonly<Record<ValueType, TokenKind>> = {
  boolean: "boolean",
  integer: "number",
  double: "number",
  decimal: "number",
  string: "string",
  date: "temporal",
  datetime: "temporal",
  "datetime-tz": "temporal",
  duration: "temporal",
};

const keywords = new Set(KEYWORDS);
const spaces = /[ \t\r\n\uFEFF]+/y;
const punctuation = /->|\.\.|[()[\]{},;:.?]/y;
const operator = /[=!<>]=|[-+*/%^<>=]/y;
// Taking an escaped quote with its backslash leaves at most one string that is searched to the end of the text.
const character = /\\["'\\]|./suy;

/**
 * Splits any text into tokens, for highlighting and for tools that work below the tree.
 * Keywords are told by spelling alone, so a type called `count` is a keyword here and a label to the parser.
 */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let start = matchEnd(spaces, text, 0); start < text.length; ) {
    const token = tokenAt(text, start);
    tokens.push(token);
    start = matchEnd(spaces, text, token.span.end);
  }
  return tokens;
}

/** The token that starts at `start`, which is never empty before the end of the text. */
export function tokenAt(text: string, start: number): Token {
  const token = (kind: TokenKind, end: number): Token => ({ kind, span: { start, end } });
  const first = text[start];
  if (first === "#") return token("comment", lineEnd(text, start));
  if (first === "$") return token("variable", wordEnd(text, start + 1));
  if (first === "@") return token("annotation", wordEnd(text, start + 1));
  if (first === "0" && iidEnd(text, start) > start) return token("iid", iidEnd(text, start));

  const literal = matchLiteral(text, start);
  if (literal) return token(LITERAL_KINDS[literal.valueType], literal.end);
  if (first === '"' || first === "'") return token("invalid", lineEnd(text, start));

  let end = identifierEnd(text, start);
  if (end > start) {
    const word = text.slice(start, end);
    if ((word === "isa" || word === "sub") && text[end] === "!") return token("keyword", end + 1);
    return token(keywords.has(word) ? "keyword" : isValueType(word) ? "value-type" : "label", end);
  }
  end = matchEnd(punctuation, text, start);
  if (end > start) return token("punctuation", end);
  end = matchEnd(operator, text, start);
  return end > start ? token("operator", end) : token("invalid", matchEnd(character, text, start));
}
