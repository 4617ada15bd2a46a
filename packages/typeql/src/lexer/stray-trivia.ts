import { type Diagnostic, replaceFix } from "../text/diagnostic.ts";
import { lineEnd, matchEnd } from "./characters.ts";

const visibleSpaces = /[\v\f\u0085\u00A0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000]+/y;
const invisibles = /[\u200B\u200E\u200F\u2060\uFEFF]+/y;

export interface StrayTrivia {
  readonly end: number;
  readonly diagnostic: Diagnostic;
}

export function codePointName(text: string, offset: number): string {
  return `U+${(text.codePointAt(offset) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}

/** Text that its author meant as a space or a comment, and that TypeDB refuses wherever it stands. */
export function strayTriviaAt(text: string, start: number): StrayTrivia | undefined {
  const stray = (end: number, code: string, message: string, title: string, replacement: string): StrayTrivia => {
    const span = { start, end };
    return {
      end,
      diagnostic: { code, severity: "error", message, span, fixes: [replaceFix(title, span, replacement)] },
    };
  };
  if (text.startsWith("//", start)) {
    const message = "TypeQL comments start with `#`, not `//`.";
    return { ...stray(start + 2, "foreign-comment", message, "Replace `//` with `#`", "#"), end: lineEnd(text, start) };
  }
  if (text.startsWith("/*", start)) {
    const close = text.indexOf("*/", start + 2);
    const end = close < 0 ? lineEnd(text, start) : close + 2;
    const lines = text.slice(start + 2, close < 0 ? end : close).trim();
    const rest = text.slice(end, lineEnd(text, end));
    const comment = `# ${lines.replace(/(\r\n?|\n)[ \t]*\*? ?/g, "$1# ")}${rest.trim() === "" ? "" : "\n"}`;
    const message = "TypeQL has no `/* */` comments: each comment line starts with `#`.";
    return stray(end, "foreign-comment", message, "Rewrite with `#`", comment);
  }
  let end = matchEnd(visibleSpaces, text, start);
  if (end > start) {
    const name = text[start] === "\u00A0" ? "a non-breaking space" : "an unusual space";
    const message = `This is ${name} (${codePointName(text, start)}), which TypeQL does not read as a space.`;
    return stray(end, "unusual-space", message, "Replace with a plain space", " ".repeat(end - start));
  }
  end = matchEnd(invisibles, text, start);
  if (end === start) return undefined;
  const message = `There is an invisible character here (${codePointName(text, start)}).`;
  return stray(end, "unusual-space", message, "Remove the invisible character", "");
}
