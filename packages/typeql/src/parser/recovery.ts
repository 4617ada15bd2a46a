import { lineEnd, startsLine } from "../lexer/characters.ts";
import type { Scanner } from "../lexer/scanner.ts";
import { tokenAt } from "../lexer/tokenize.ts";
import { explain, unclosedStringBefore } from "../messages/explain.ts";
import { legacyDiagnostic } from "../messages/legacy.ts";
import { replaceFix } from "../text/diagnostic.ts";
import { atDefinitionStart, atListEnd, atQueryStart } from "./starts.ts";
import { THING_KEYWORDS } from "./thing-statements.ts";

export const FETCH_SEPARATORS = ",};";

type Stop = (s: Scanner) => boolean;

/** Reports the furthest refused token of the item at `start`. `what` names the item, for when none of it matched. */
export function reportUnexpected(s: Scanner, start: number, what?: string): void {
  const offset = Math.max(s.furthest, start);
  const expected = what && offset === start ? [what] : s.expected();
  const isRepeat = s.diagnostics.at(-1)?.span.start === offset;
  if (!isRepeat) s.report(explain({ text: s.text, start, offset, expected, alternatives: s.expected() }));
}

/** Reports a separator that belongs after the last token, so that reading can go on as if it were there. */
export function reportMissing(s: Scanner, separator: ";" | ","): void {
  const replaced = separator === ";" && s.text[s.end - 1] === "," ? 1 : 0;
  const name = separator === ";" ? "semicolon" : "comma";
  s.report({
    code: `missing-${name}`,
    severity: "error",
    message: replaced ? "This comma should be a semicolon." : `A ${name} is missing here.`,
    span: { start: s.end - 1, end: s.end },
    fixes: [replaceFix(`Add \`${separator}\``, { start: s.end - replaced, end: s.end }, separator)],
  });
}

/** Takes the semicolon that closes the item at `start`, or reports why it is not there and moves on. */
export function endItem(s: Scanner, start = s.offset): void {
  if (s.eat(";") || (atListEnd(s) && s.diagnostics.at(-1)?.span.start === s.offset)) return;
  const isComplete = s.furthest === s.offset && unclosedStringBefore(s.text, start, s.offset) === undefined;
  if (isComplete && s.expected().includes(",") && THING_KEYWORDS.some((keyword) => keyword === s.word())) {
    reportMissing(s, ",");
    skipItem(s);
  } else if (isComplete && (startsLine(s.text, s.offset) || atListEnd(s) || s.peek() === "$")) {
    reportMissing(s, ";");
  } else {
    reportUnexpected(s, start);
    skipItem(s);
  }
}

/** Moves past the next semicolon outside braces, or to where a stage, a query or the enclosing block takes over. */
export function skipItem(s: Scanner, stop: Stop = atLineOfListEnd): void {
  const start = s.offset;
  skipFaultyPart(s, ";}", stop);
  if (s.peek() === ";" || (s.offset === start && !s.atEnd())) s.advance(s.offset + 1);
}

function atLineOfListEnd(s: Scanner): boolean {
  return s.word() !== "" && atListEnd(s) && startsLine(s.text, s.offset);
}

/** Moves up to the next of `separators` outside brackets, or to a later token where `stop` holds. */
export function skipFaultyPart(s: Scanner, separators: string, stop: Stop = atQueryEnd): void {
  const start = s.offset;
  const unclosed = unclosedStringBefore(s.text, start, s.furthest);
  let open: string[] = [];
  while (!s.atEnd()) {
    const next = s.peek();
    // Only a subquery has semicolons inside round or square brackets, so elsewhere one shows them to be unclosed.
    if (next === ";" && separators !== FETCH_SEPARATORS && !open.includes("{")) open = [];
    if (open.length === 0 && separators.includes(next)) break;
    if (s.offset > start && s.offset >= s.furthest && !open.includes("{") && stop(s)) break;
    if ("([{".includes(next) && open.length < 64) open.push(next);
    else if (")]}".includes(next)) open.pop();
    if (s.offset !== unclosed) s.advance(tokenAt(s.text, s.offset).span.end);
    else {
      // The string took the rest of its line, brackets and separator included.
      const line = s.text.slice(s.offset, lineEnd(s.text, s.offset)).trimEnd();
      s.advance(s.offset + line.length - (/[,;]$/.test(line) ? 1 : 0));
      s.furthest = -1;
      open = open.filter((bracket) => bracket === "{");
    }
  }
  s.furthest = -1;
}

function atQueryEnd(s: Scanner): boolean {
  return s.word() === "end" || (atQueryStart(s) && /^[\r\n]/.test(s.text.charAt(s.offset - 1)));
}

export function skipRule(s: Scanner): undefined {
  s.report(legacyDiagnostic("rule", { start: s.offset, end: s.offset + "rule".length }));
  s.furthest = -1;
  skipItem(s, atDefinitionStart);
  return undefined;
}
