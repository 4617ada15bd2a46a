import { type Span, type Token, tokenize } from "@typeloom/typeql";

/** Comments, strings and unclosed strings. Only a string can hold a line break. */
const OPAQUE = /#.*|"[^"\\]*(?:\\[\s\S][^"\\]*)*"|'[^'\\]*(?:\\[\s\S][^'\\]*)*'|["'].*/g;

/** The tokens on some whole lines of a text, without the cost of all the others. */
export function tokensWithin(text: string, lines: Span): Token[] {
  let { start, end } = lines;
  for (const { 0: match, index } of text.matchAll(OPAQUE)) {
    if (index >= lines.end) break;
    if (index + match.length <= lines.start) continue;
    start = Math.min(start, index);
    end = Math.max(end, index + match.length);
  }
  return tokenize(text.slice(start, end)).map(({ kind, span }) => ({
    kind,
    span: { start: span.start + start, end: span.end + start },
  }));
}
