import { type Word, wordsBetween } from "../messages/failure.ts";
import { applyEdits, type TextEdit } from "../text/span.ts";
import { quoteString } from "../values/strings.ts";
import type { OldTypes } from "./old-types.ts";

const BEFORE_LABEL = new Set(["isa", "isa!", "sub", "sub!", "has", "type", "owns", "plays", "relates"]);
const VALUE_KINDS = new Set(["string", "number", "temporal", "boolean"]);
const COMPARATORS = new Set(["=", "==", "!=", "<", "<=", ">", ">=", "like", "contains"]);

/** Respells 2.x patterns as 3.x, token by token. What it does not know it leaves for the parser to refuse. */
export function respellPatterns(text: string, types: OldTypes): string {
  const words = wordsBetween(text, 0, text.length);
  const edits: TextEdit[] = [];
  const replace = (word: Word, replacement: string) => edits.push({ span: word.span, text: replacement });
  let subject: Word | undefined;

  for (const [index, word] of words.entries()) {
    const at = (distance: number) => words[index + distance]?.text ?? ";";
    const startsStatement = (distance: number) => at(distance - 1) === ";" || at(distance - 1) === "{";
    if (startsStatement(0)) subject = word;
    const followsSubject = startsStatement(-1) && subject?.kind === "variable";
    const followsValue = subject?.kind === "variable" && VALUE_KINDS.has(words[index - 1]?.kind ?? "");

    if (word.text === "?") replace(word, startsStatement(0) && at(2) === "=" ? "let $" : "$");
    else if (word.text === "=" && !(at(-2) === "?" && startsStatement(-2))) replace(word, "==");
    else if (followsSubject && word.text === "type") replace(word, "label");
    else if (followsSubject && word.text === "(") replace(word, " links (");
    else if (followsSubject && VALUE_KINDS.has(word.kind)) replace(word, `== ${word.text}`);
    else if (at(-1) === "like" && word.kind === "string") replace(word, quoteString(word.text.slice(1, -1)));
    else if (word.text.startsWith("isa") && word.kind === "keyword" && subject?.kind === "variable") {
      if (at(-1) === ")") replace(word, `, ${word.text}`);
      else if (followsValue || COMPARATORS.has(at(-2))) replace(word, `; ${subject.text} ${word.text}`);
    } else if (word.kind === "keyword" && (BEFORE_LABEL.has(at(-1)) || at(-1) === ":" || at(1) === ":")) {
      replace(word, types.newName(word.text));
    }
  }
  return applyEdits(text, edits);
}
