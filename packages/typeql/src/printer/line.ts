import type { Span } from "../text/span.ts";

export const WIDTH = 100;
export const INDENT = "  ";

/** One line of output, with the stretch of source that it stands for, so that comments can be put back around it. */
export interface Line {
  readonly depth: number;
  readonly text: string;
  /** What comes before and after the text, such as `with` and a comma. `span` covers neither. */
  readonly prefix: string;
  readonly separator: string;
  readonly span: Span;
}

/** Collects lines. It is told where comments are, so that nothing with a comment inside is joined onto one line. */
export class Layout {
  readonly lines: Line[] = [];
  readonly hasComment: (span: Span) => boolean;
  private depth = 0;

  constructor(hasComment: (span: Span) => boolean = () => false) {
    this.hasComment = hasComment;
  }

  add(text: string, span: Span, separator = "", prefix = ""): void {
    this.lines.push({ depth: this.depth, text, prefix, separator, span });
  }

  /** Adds a line for the keyword or bracket with which `span` starts. */
  open(text: string, span: Span): void {
    this.add(text, { start: span.start, end: span.start + text.length });
  }

  /** Adds a line for the bracket with which `span` ends. */
  close(text: string, span: Span, separator = ""): void {
    this.add(text, { start: span.end - text.length, end: span.end }, separator);
  }

  indented(addLines: () => void): void {
    this.depth++;
    addLines();
    this.depth--;
  }

  /** Adds the text as one line if it fits and would swallow no comment, and says whether it did. */
  tryAdd(text: string | undefined, span: Span, separator = ""): boolean {
    if (text === undefined || isOverlong(this.depth, text + separator) || this.hasComment(span)) return false;
    this.add(text, span, separator);
    return true;
  }
}

export function isOverlong(depth: number, text: string): boolean {
  return depth * INDENT.length + text.length > WIDTH;
}

export function between(first: { readonly span: Span }, last: { readonly span: Span }): Span {
  return { start: first.span.start, end: last.span.end };
}
