import { isTypeKind } from "../lexer/words.ts";
import { wordsBetween } from "../messages/failure.ts";
import { exceedsSizeLimit } from "../text/size.ts";

const hint = /\bsub!?\s+(?:entity|relation|attribute)\b|\blong\b|[^@]\b(?:abstract|regex)\b|\brule\b|\sas\s/;

/**
 * Whether a text is a 2.x schema: it has a form that only 2.x has, and no definition in 3.x's form.
 * A mixture counts as 3.x, where each old form gets a diagnostic and no cardinality changes unasked.
 */
export function isTypeQL2(text: string): boolean {
  if (exceedsSizeLimit(text) || !hint.test(text)) return false;
  const words = wordsBetween(text, 0, text.length).map((word) => word.text);
  let isOld = false;
  for (const [index, word] of words.entries()) {
    const [previous = ";", next = "", third = ""] = [words[index - 1], words[index + 1], words[index + 2]];
    const startsStatement = previous === ";" || previous === "define";
    if (startsStatement && (isTypeKind(word) || word === "fun" || word === "struct") && next !== "sub") return false;
    isOld ||=
      (word === "sub" && isTypeKind(next)) ||
      (word === "value" && next === "long") ||
      (word === "abstract" && previous === ",") ||
      (word === "regex" && /^["']/.test(next)) ||
      (word === "rule" && startsStatement && third === ":") ||
      (word === "owns" && third === "as");
  }
  return isOld;
}
