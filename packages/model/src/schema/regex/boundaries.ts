// RE2's only word boundary is the two-sided ASCII one, while Rust's know every script and can be one-sided.
// So a pattern that has any is matched against a framed text, where each character stands between two marks
// that say what it is: `w` for a word character, a line break for itself, and a space for any other.

const WORD = { unicode: /[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}]/u, ascii: /\w/ };
const MARK = "(?s:.)";

export type Alphabet = keyof typeof WORD;

const START = "\\b(?<!w)";
const END = "\\b(?<=w)";

/** What each of Rust's boundaries is between frames, by what follows its backslash. */
export const BOUNDARIES: Readonly<Record<string, string>> = {
  b: "\\b",
  B: "\\B",
  "<": START,
  ">": END,
  "b{start}": START,
  "b{end}": END,
  "b{start-half}": "(?<!w)",
  "b{end-half}": `(?:${END}|\\B(?<!w))`,
};

export function frameText(text: string, alphabet: Alphabet): string {
  return text.replace(/./gsu, (character) => {
    const mark = character === "\n" ? character : WORD[alphabet].test(character) ? "w" : " ";
    return mark + character + mark;
  });
}

/** `atom` matches one character. */
export function frameAtom(atom: string): string {
  return MARK + atom + MARK;
}

/** Lets a match begin only where a frame does. */
export function framePattern(pattern: string): string {
  return `\\A(?s:...)*?(?:${pattern})`;
}
