import { type Token, tokenize } from "@typeloom/typeql";
import type { EditorLanguage } from "./editor-language.ts";

/** The class that colours a token. See syntax.css. */
export function tokenClass(token: Token, text: string, language?: EditorLanguage): string {
  const { start, end } = token.span;
  // A role may share its name with a type.
  const namesRole = () =>
    /^:\s/.test(text.slice(end, end + 2)) || /(?::|relates | as )$/.test(text.slice(Math.max(0, start - 8), start));
  const kind = token.kind === "label" && !namesRole() ? language?.kindOf?.(text.slice(start, end)) : undefined;
  return `tql-${kind ?? token.kind}`;
}

export interface Piece {
  readonly start: number;
  readonly text: string;
  readonly className: string | undefined;
}

/** Cuts a text into tokens and the gaps between them, which joined give the text back. */
export function highlight(text: string, language?: EditorLanguage): Piece[] {
  const pieces: Piece[] = [];
  let start = 0;
  const takeUntil = (end: number, className?: string) => {
    if (end > start) pieces.push({ start, text: text.slice(start, end), className });
    start = end;
  };
  for (const token of tokenize(text)) {
    takeUntil(token.span.start);
    takeUntil(token.span.end, tokenClass(token, text, language));
  }
  takeUntil(text.length);
  return pieces;
}
