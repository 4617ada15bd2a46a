import { codePointName } from "../lexer/stray-trivia.ts";
import { ANNOTATION_NAMES, isIdentifier, isTypeKind, isVariableName, KEYWORDS } from "../lexer/words.ts";
import { closest } from "../text/closest.ts";
import { type Diagnostic, replaceFix } from "../text/diagnostic.ts";
import type { Span } from "../text/span.ts";
import { type Failure, type Word, wordAt, wordsBetween } from "./failure.ts";
import { explainLegacy } from "./legacy.ts";

const ANNOTATIONS = ANNOTATION_NAMES.map((name) => `@${name}`);

/** Turns a failure into the most specific message that fits it. */
export function explain(failure: Failure): Diagnostic {
  const { text, start, offset } = failure;
  const unclosed = unclosedStringBefore(text, start, offset);
  const found = wordAt(text, offset);
  if (unclosed !== undefined || (found.kind === "invalid" && /^["']/.test(found.text))) {
    const quote = unclosed ?? offset;
    return error("unclosed-string", "This string has no closing quote.", { start: quote, end: quote + 1 });
  }
  const before = wordsBetween(text, start, offset);
  return (
    explainLegacy(failure, before, found) ??
    explainToken(failure, found) ??
    explainSlip(failure, before, found) ??
    explainMisspelling(failure, before, found) ??
    error("unexpected-token", `Expected ${list(failure.expected)}, but found ${describe(found)}.`, found.span)
  );
}

/** A string that runs over a line break right up to an error has most likely taken the next string's opening quote. */
export function unclosedStringBefore(text: string, start: number, offset: number): number | undefined {
  if (text[offset - 1] !== '"' && text[offset - 1] !== "'") {
    const recent = wordsBetween(text, start, offset).slice(-3);
    return recent.find((word) => isMultilineString(word) && /[\p{L}\p{N}^]/u.test(text.charAt(word.span.end)))?.span
      .start;
  }
  const last = wordsBetween(text, start, offset).at(-1);
  return last && isMultilineString(last) && offset < text.length ? last.span.start : undefined;
}

function isMultilineString(word: Word): boolean {
  return word.kind === "string" && /[\r\n]/.test(word.text);
}

function explainToken({ text }: Failure, found: Word): Diagnostic | undefined {
  if (found.kind === "annotation" && !ANNOTATIONS.includes(found.text)) {
    const message = `TypeQL has no annotation ${describe(found)}.`;
    const meant = closest(found.text, ANNOTATIONS);
    if (meant) return suggest("unknown-annotation", message, found.span, meant);
    return error("unknown-annotation", `${message} Metadata goes in a comment above: \`# @name(…)\`.`, found.span);
  }
  if (found.kind === "variable" && found.text !== "$_" && !isVariableName(found.text.slice(1))) {
    return error("invalid-variable", "A variable's name starts with a letter or a digit.", found.span);
  }
  if (found.kind !== "invalid" || found.text === "") return undefined;
  if (/^[“”„‘’]/.test(found.text)) {
    const fixes = [replaceFix("Use a straight quote", found.span, '"')];
    return { ...error("curly-quotes", 'This is a curly quote. TypeQL needs straight ones (").', found.span), fixes };
  }
  if (found.text === "\x1B") {
    return error(
      "unexpected-character",
      "This is a terminal's colour code. Save the text without colours.",
      found.span,
    );
  }
  const name = codePointName(text, found.span.start);
  const shown = /^[\p{L}\p{N}\p{P}\p{S}]/u.test(found.text) ? `\`${found.text}\` (${name})` : name;
  return error("unexpected-character", `TypeQL has no use for the character ${shown} here.`, found.span);
}

/** Slips that are common enough for a sentence of their own. */
function explainSlip({ text, start, expected }: Failure, before: readonly Word[], found: Word): Diagnostic | undefined {
  const [first, second] = before;
  if (!first && text.startsWith("--", found.span.start)) {
    const span = { start: found.span.start, end: found.span.start + 2 };
    const fixes = [replaceFix("Replace `--` with `#`", span, "#")];
    return { ...error("foreign-comment", "TypeQL comments start with `#`, not `--`.", span), fixes };
  }
  if (!first || second || found.kind !== "label") return undefined;
  if (isTypeKind(first.text) && expected.join() === ";") {
    const fixes = [replaceFix(`Remove \`${first.text}\``, { start, end: found.span.start }, "")];
    return {
      ...error("unexpected-token", "`undefine` takes a type's label with no kind before it.", first.span),
      fixes,
    };
  }
  const previous = text.slice(0, start).trimEnd().length - 1;
  if (!["owns", "plays", "relates"].includes(first.text) || text[previous] !== ";" || !expected.includes("alias"))
    return undefined;
  const message = `\`${first.text}\` needs a type before it, but a semicolon has ended the definition above.`;
  const fixes = [replaceFix("Change that semicolon to a comma", { start: previous, end: previous + 1 }, ",")];
  return { ...error("unexpected-token", message, first.span), fixes };
}

/** A misspelt keyword is refused where it stands, or read as a label so that the token after it is refused. */
function explainMisspelling(failure: Failure, before: readonly Word[], found: Word): Diagnostic | undefined {
  const [first] = before;
  const keywords = failure.expected.some(isPhrase) && !first ? KEYWORDS : failure.alternatives.filter(isIdentifier);
  const suspects = [
    { word: found, candidates: keywords },
    { word: before.length === 1 ? first : undefined, candidates: KEYWORDS },
  ];
  for (const { word, candidates } of suspects) {
    const meant = word?.kind === "label" ? closest(word.text, candidates) : undefined;
    if (word && meant) return suggest("unexpected-token", `${describe(word)} is not a keyword.`, word.span, meant);
  }
  return undefined;
}

function error(code: string, message: string, span: Span): Diagnostic {
  return { code, severity: "error", message, span };
}

function suggest(code: string, message: string, span: Span, meant: string): Diagnostic {
  const fixes = [replaceFix(`Change to \`${meant}\``, span, meant)];
  return { ...error(code, `${message} Did you mean \`${meant}\`?`, span), fixes };
}

function isPhrase(expectation: string): boolean {
  return expectation.includes(" ");
}

function list(expected: readonly string[]): string {
  const names = expected.map((expectation) => (isPhrase(expectation) ? expectation : `\`${expectation}\``));
  return names.length <= 1 ? (names[0] ?? "something else") : `${names.slice(0, -1).join(", ")} or ${names.at(-1)}`;
}

function describe({ text, kind }: Word): string {
  if (text === "") return "the end of the text";
  if (kind === "string") return "a string";
  return `\`${text.length > 40 ? `${text.slice(0, 40)}…` : text}\``;
}
