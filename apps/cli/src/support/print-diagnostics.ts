import type { SourceFile } from "@typeloom/model";
import { type Diagnostic, indexLines, type LineIndex } from "@typeloom/typeql";
import { Failure } from "./failure.ts";
import type { Terminal } from "./terminal.ts";

/** A line longer than this is shown as a window around the fault. */
const FRAME_WIDTH = 120;

/** Gives the lines of a diagnostic's file, indexing each file at most once. */
export function lineIndexer(files: readonly SourceFile[]): (diagnostic: Diagnostic) => LineIndex {
  const texts = new Map<string | undefined, string>(files.map(({ path, text }) => [path, text]));
  const indexes = new Map<string | undefined, LineIndex>();
  return ({ file }) => {
    const index = indexes.get(file) ?? indexLines(texts.get(file) ?? "");
    indexes.set(file, index);
    return index;
  };
}

/** Each diagnostic as `file:line:column: severity: message`, with its line underlined and its fixes. */
export function renderDiagnostics(
  diagnostics: readonly Diagnostic[],
  files: readonly SourceFile[],
  colors: Terminal["colors"],
): string {
  const linesOf = lineIndexer(files);
  return diagnostics.map((diagnostic) => render(diagnostic, linesOf(diagnostic), colors)).join("");
}

/** Prints the errors among the diagnostics, if there are any, and then ends the command with exit code 1. */
export function failOnErrors(
  diagnostics: readonly Diagnostic[],
  files: readonly SourceFile[],
  terminal: Terminal,
): void {
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length === 0) return;
  terminal.err(renderDiagnostics(errors, files, terminal.colors));
  throw new Failure();
}

function render(diagnostic: Diagnostic, lines: LineIndex, colors: Terminal["colors"]): string {
  const { file = "<input>", span, severity, code, message, fixes = [] } = diagnostic;
  const paint = severity === "error" ? colors.red : colors.yellow;
  const { line, column } = lines.positionAt(span.start);
  const place = colors.bold(`${printable(file)}:${line}:${column}:`);
  const rows = [`${place} ${paint(`${severity}:`)} ${printable(message)} ${colors.dim(`[${code}]`)}`];

  const text = lines.lineText(line);
  const gutter = (label: string) => colors.dim(`  ${label.padStart(String(line).length)} |`);
  if (text.trim() !== "") {
    const from = text.length > FRAME_WIDTH ? Math.max(0, column - 1 - FRAME_WIDTH / 2) : 0;
    const shown = printable(text.slice(from, from + FRAME_WIDTH));
    const start = column - 1 - from;
    const underline = blank(shown.slice(start, start + span.end - span.start)).replace(/\s/g, "^") || "^";
    rows.push(`${gutter(String(line))} ${shown}`, `${gutter("")} ${blank(shown.slice(0, start))}${paint(underline)}`);
  }
  for (const { title } of fixes) rows.push(`  ${colors.green("fix:")} ${printable(title)}`);
  return `${rows.join("\n")}\n\n`;
}

/** A control character in a user's file must not drive their terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]/gu, (character) => (/\s/.test(character) ? " " : "\uFFFD"));
}

/** Spaces as wide as the text is in a terminal. */
function blank(text: string): string {
  const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;
  return text.replace(/\p{M}/gu, "").replace(wide, "  ").replace(/[^\t]/gu, " ");
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
