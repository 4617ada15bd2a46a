const WORD = "\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}";
const CLASSES: Readonly<Record<string, string>> = { d: "\\p{Nd}", s: "\\p{White_Space}", w: WORD };
const PART = /\\[pP]\{[^}]*\}|\\.|\[\^?|./gsu;
const UNTRANSLATABLE = /\\[bB<>]|\(\?[a-zA-Z-]+[:)]|&&|--|~~/;

/**
 * A `@regex` pattern, which is in the syntax of Rust's regex crate, as the source of a JavaScript regular
 * expression for the `u` flag. Undefined when JavaScript would judge some text differently: the server then decides.
 */
export function toJavaScriptPattern(pattern: string): string | undefined {
  if (UNTRANSLATABLE.test(pattern)) return undefined;
  let source = "";
  let inClass = false;
  for (const [part] of pattern.matchAll(PART)) {
    if (part.startsWith("[") && inClass) return undefined;
    const translated = translate(part, inClass);
    if (translated === undefined) return undefined;
    source += translated;
    inClass = part.startsWith("[") || (inClass && part !== "]");
  }
  try {
    return new RegExp(source, "u").source;
  } catch {
    return undefined;
  }
}

function translate(part: string, inClass: boolean): string | undefined {
  if (part === "." && !inClass) return "[^\\n]";
  if (part.length !== 2 || !part.startsWith("\\")) return part;
  const escaped = part.charAt(1);
  const members = CLASSES[escaped.toLowerCase()];
  if (members !== undefined) {
    const negated = escaped !== escaped.toLowerCase();
    if (inClass) return negated ? undefined : members;
    return `[${negated ? "^" : ""}${members}]`;
  }
  // Rust lets any punctuation be escaped, and JavaScript only its own syntax characters.
  return /[ !"#%&',\-:;=@_`~]/.test(escaped) ? `\\x${escaped.charCodeAt(0).toString(16)}` : part;
}

/** A pattern that matches exactly this text. */
export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}
