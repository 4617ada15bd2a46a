/** A half-open range of UTF-16 offsets into a text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Replaces `span` with `text`. An empty span inserts, and an empty text deletes. */
export interface TextEdit {
  readonly span: Span;
  readonly text: string;
}

/**
 * Applies edits whose spans all refer to the original text. Insertions at one offset keep their order.
 * Throws when two edits overlap, since either result would lose one of them.
 */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const ordered = edits.toSorted((a, b) => a.span.start - b.span.start || a.span.end - b.span.end);
  let result = "";
  let copied = 0;
  for (const { span, text: replacement } of ordered) {
    if (span.start < copied) throw new RangeError(`Two text edits overlap at offset ${span.start}.`);
    result += text.slice(copied, span.start) + replacement;
    copied = span.end;
  }
  return result + text.slice(copied);
}

export function textOf(text: string, span: Span): string {
  return text.slice(span.start, span.end);
}
