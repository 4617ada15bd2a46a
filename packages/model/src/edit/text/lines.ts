import type { Span, TextEdit } from "@typeloom/typeql";

export function insertion(offset: number, text: string): TextEdit {
  return { span: { start: offset, end: offset }, text };
}

export function removal(start: number, end: number): TextEdit {
  return { span: { start, end }, text: "" };
}

export function lineBreakOf(text: string): string {
  return text.includes("\r\n") ? "\r\n" : "\n";
}

export function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** The offset of the line break, or of the end of the text. */
export function lineEnd(text: string, offset: number): number {
  const newline = text.indexOf("\n", offset);
  if (newline < 0) return text.length;
  return newline > offset && text[newline - 1] === "\r" ? newline - 1 : newline;
}

export function nextLineStart(text: string, offset: number): number {
  return text.indexOf("\n", offset) + 1 || text.length;
}

export function startsLine(text: string, offset: number): boolean {
  return text.slice(lineStart(text, offset), offset).trim() === "";
}

/** Whether nothing but a comment follows on the line. */
export function endsLine(text: string, offset: number): boolean {
  const rest = text.slice(offset, lineEnd(text, offset)).trim();
  return rest === "" || rest.startsWith("#");
}

export function isBlankLine(text: string, offset: number): boolean {
  return text.slice(lineStart(text, offset), lineEnd(text, offset)).trim() === "";
}

export function followsBlankLine(text: string, offset: number): boolean {
  const start = lineStart(text, offset);
  return start > 0 && isBlankLine(text, start - 1);
}

export function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? "";
}

/** The indent that the file gives to capabilities. */
export function indentUnitOf(text: string): string {
  return /^([ \t]+)(?:owns|plays|relates|sub|value)\s/m.exec(text)?.[1] ?? "  ";
}

/** The offset of the first character from `offset` on that is neither space nor comment. */
export function skipTrivia(text: string, offset: number): number {
  const trivia = /(?:\s|#[^\n]*)*/y;
  trivia.lastIndex = offset;
  trivia.test(text);
  return trivia.lastIndex;
}

/** The start of the run of spaces that ends at `offset`. */
export function spacesBefore(text: string, offset: number): number {
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return start;
}

/** Removes a span with the spaces before it, or with its lines when it stands alone on them. */
export function removeTidily(text: string, { start, end }: Span): TextEdit {
  if (!startsLine(text, start)) return removal(spacesBefore(text, start), end);
  if (endsLine(text, end)) return removal(lineStart(text, start), nextLineStart(text, end));
  return removal(start, skipTrivia(text, end));
}
