import { startsLine } from "../lexer/characters.ts";
import type { Comment } from "../syntax/terms.ts";
import { lineBreakOf } from "../text/lines.ts";
import { type Span, textOf } from "../text/span.ts";
import { INDENT, isOverlong, Layout, type Line } from "./line.ts";

/** What parts a comment from the next declaration in the source, and is gone from the output. */
const separation = /[;:]|\n[ \t]*,\s*\n/;
const blankLine = /(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/;
const closingBracket = /^[}\])]/;

/** A row is a chain of many small strings until it is joined to others, so rows are joined as they pile up. */
const ROWS_IN_A_PAGE = 256;

/** Puts comments and blank lines back between laid-out lines, by their places in the source. */
export class Weaver {
  readonly #source: string;
  readonly #lineBreak: string;
  readonly #pages: string[] = [];
  #rows: string[] = [];
  #comments: readonly Comment[] = [];
  #nextComment = 0;
  /** The offset in the source that the output has reached. */
  #written = 0;
  #last: "code" | "comment" | "displaced comment" = "comment";

  constructor(source: string) {
    this.#source = source;
    this.#lineBreak = lineBreakOf(source);
  }

  /** Writes the lines of the next part of the source. `comments` are all from the start to the end of that part. */
  write(comments: readonly Comment[], layOut: (out: Layout) => void): void {
    this.#comments = comments;
    const out = new Layout(this.#hasComment);
    layOut(out);
    for (const line of out.lines) {
      const { span, depth } = line;
      this.#addCommentsBefore(span.start, depth, line.text);
      const text = this.#staysAsWritten(line) ? textOf(this.#source, span) : line.text;
      this.#startRow(span.start, INDENT.repeat(depth) + line.prefix + text + line.separator);
      this.#last = "code";
      this.#written = span.end;
    }
  }

  finish(comments: readonly Comment[]): string {
    this.#comments = comments;
    this.#addCommentsBefore(this.#source.length, 0, "");
    return [...this.#pages, ...this.#rows, ""].join(this.#lineBreak);
  }

  readonly #hasComment = (span: Span): boolean => {
    const comments = this.#comments;
    let [low, high] = [this.#nextComment, comments.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((comments[middle]?.span.start ?? 0) < span.start) low = middle + 1;
      else high = middle;
    }
    return (comments[low]?.span.start ?? span.end) < span.end;
  };

  /** Where a line would have a comment inside it, or be too long and its author has broken it, their layout stands. */
  #staysAsWritten({ span, depth, text }: Line): boolean {
    return this.#hasComment(span) || (isOverlong(depth, text) && /[\r\n]/.test(textOf(this.#source, span)));
  }

  #addCommentsBefore(offset: number, depth: number, code: string): void {
    for (; ; this.#nextComment++) {
      const comment = this.#comments[this.#nextComment];
      if (!comment || comment.span.start >= offset) return;
      if (comment.span.start >= this.#written) this.#addComment(comment, depth + (closingBracket.test(code) ? 1 : 0));
    }
  }

  #addComment({ span, text }: Comment, depth: number): void {
    const isTrailing = !startsLine(this.#source, span.start);
    if (isTrailing && this.#last === "code") this.#rows.push(`${this.#rows.pop()} ${text.trimEnd()}`);
    else this.#startRow(span.start, INDENT.repeat(depth) + text.trimEnd());
    this.#last = isTrailing && this.#last !== "code" ? "displaced comment" : "comment";
    this.#written = span.end;
  }

  #startRow(start: number, row: string): void {
    const gap = this.#source.slice(this.#written, start);
    // A comment that was not directly above a declaration must not end up there, and become its documentation.
    const detaches = this.#last === "displaced comment" || (this.#last === "comment" && separation.test(gap));
    if (this.#rows.length > 0 && (detaches || blankLine.test(gap))) this.#rows.push("");
    if (this.#rows.length >= ROWS_IN_A_PAGE) {
      this.#pages.push(this.#rows.join(this.#lineBreak));
      this.#rows = [];
    }
    this.#rows.push(row);
  }
}
