import { isLineBreak, startsLine } from "../lexer/characters.ts";
import type { Scanner } from "../lexer/scanner.ts";
import type { Comment } from "../syntax/terms.ts";
import { NONE } from "./terms.ts";

/** The run of comment lines that ends on the line above the next token, if that token begins its line. */
export function commentsAbove(s: Scanner): readonly Comment[] {
  const { text, comments } = s;
  let end = comments.length;
  while (end > 0 && (comments[end - 1]?.span.start ?? 0) > s.offset) end--;
  let first = end;
  for (let below = s.offset; first > 0; first--) {
    const span = comments[first - 1]?.span;
    if (!span || span.end !== endOfLineAbove(text, below) || !standsAlone(text, span.start)) break;
    below = span.start;
  }
  return first === end ? NONE : comments.slice(first, end);
}

/** Some people start a capability's line with its comma, so a comma counts as indentation. */
function endOfLineAbove(text: string, offset: number): number {
  let before = offset - 1;
  while (text[before] === " " || text[before] === "\t" || text[before] === ",") before--;
  if (!isLineBreak(text.charCodeAt(before))) return -1;
  return text[before] === "\n" && text[before - 1] === "\r" ? before - 1 : before;
}

/** A comment after code describes that code, except after `define`, where there is nothing to describe. */
function standsAlone(text: string, start: number): boolean {
  return startsLine(text, start) || /(?:^|\s)define[ \t]*$/.test(text.slice(Math.max(0, start - 32), start));
}
