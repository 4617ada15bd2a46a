import { startsLine } from "../lexer/characters.ts";
import { parse } from "../parser/parse.ts";
import type { Comment } from "../syntax/terms.ts";
import { type Diagnostic, hasErrors } from "../text/diagnostic.ts";
import { lineBreakOf } from "../text/lines.ts";
import { type Span, textOf } from "../text/span.ts";
import { INDENT, isOverlong, Layout, type Line } from "./line.ts";
import { layOut } from "./print.ts";

/** A text and what was found wrong on the way to it. */
export interface Rewritten {
  readonly text: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** What parts a comment from the next declaration in the source, and is gone from the output. */
const separation = /[;:]|\n[ \t]*,\s*\n/;
const blankLine = /(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/;

/**
 * Lays a text out canonically. It keeps every comment with its declaration, single blank lines, and the kind of
 * line break. A text with syntax errors comes back unchanged, with them.
 */
export function format(source: string): Rewritten {
  const { queries, comments, diagnostics } = parse(source);
  if (hasErrors(diagnostics)) return { text: source, diagnostics };
  const out = new Layout((span) => hasCommentInside(comments, span));
  for (const query of queries) {
    layOut(out, query);
    if (query.terminator) out.add("end;", query.terminator);
  }
  const lineBreak = lineBreakOf(source);
  return {
    text: weave(source, out, comments)
      .map((row) => row + lineBreak)
      .join(""),
    diagnostics,
  };
}

function hasCommentInside(comments: readonly Comment[], span: Span): boolean {
  let [low, high] = [0, comments.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((comments[middle]?.span.start ?? 0) < span.start) low = middle + 1;
    else high = middle;
  }
  return (comments[low]?.span.start ?? span.end) < span.end;
}

/** Puts comments and blank lines back between the lines, by their places in the source. */
function weave(source: string, layout: Layout, comments: readonly Comment[]): string[] {
  const rows: string[] = [];
  let next = 0;
  let written = 0;
  let last: "code" | "comment" | "displaced comment" = "comment";

  const startRow = (start: number, row: string) => {
    const gap = source.slice(written, start);
    // A comment that was not directly above a declaration must not end up there, and become its documentation.
    const detaches = last === "displaced comment" || (last === "comment" && separation.test(gap));
    if (rows.length > 0 && (detaches || blankLine.test(gap))) rows.push("");
    rows.push(row);
  };
  const addCommentsBefore = (offset: number, depth: number) => {
    for (let comment = comments[next]; comment && comment.span.start < offset; comment = comments[++next]) {
      if (comment.span.start < written) continue;
      const isTrailing = !startsLine(source, comment.span.start);
      if (isTrailing && last === "code") rows.push(`${rows.pop()} ${comment.text.trimEnd()}`);
      else startRow(comment.span.start, INDENT.repeat(depth) + comment.text.trimEnd());
      last = isTrailing && last !== "code" ? "displaced comment" : "comment";
      written = comment.span.end;
    }
  };

  for (const line of layout.lines) {
    addCommentsBefore(line.span.start, line.depth + (/^[}\])]/.test(line.text) ? 1 : 0));
    const text = staysAsWritten(source, layout, line) ? textOf(source, line.span) : line.text;
    startRow(line.span.start, INDENT.repeat(line.depth) + line.prefix + text + line.separator);
    [last, written] = ["code", line.span.end];
  }
  addCommentsBefore(source.length, 0);
  return rows;
}

/** Where a line would have a comment inside it, or be too long and its author has broken it, their layout stands. */
function staysAsWritten(source: string, layout: Layout, { span, depth, text }: Line): boolean {
  return layout.hasComment(span) || (isOverlong(depth, text) && /[\r\n]/.test(textOf(source, span)));
}
