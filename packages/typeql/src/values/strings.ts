import type { Literal } from "../syntax/terms.ts";
import type { ValueResult } from "./value.ts";

const UNESCAPED: Readonly<Record<string, string>> = {
  b: "\b",
  t: "\t",
  n: "\n",
  f: "\f",
  r: "\r",
  '"': '"',
  "'": "'",
  "\\": "\\",
};
const ESCAPED = new Map(Object.entries(UNESCAPED).map(([letter, character]) => [character, `\\${letter}`]));
const escapeSequence = /\\(?:u\{([0-9a-fA-F]{1,6})\}|u([0-9a-fA-F]{4})|(.))/gsu;

function decodeEscapes(quoted: string, onInvalid: (sequence: string) => void): string {
  const content = quoted.slice(1, -1);
  if (!content.includes("\\")) return content;
  return content.replace(escapeSequence, (sequence, braced?: string, plain?: string, letter?: string) => {
    const character = letter === undefined ? scalar(Number.parseInt(braced ?? plain ?? "", 16)) : UNESCAPED[letter];
    if (character === undefined) onInvalid(sequence);
    return character ?? sequence;
  });
}

/** TypeDB does not join two escaped surrogates into one character. */
function scalar(code: number): string | undefined {
  return code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? undefined : String.fromCodePoint(code);
}

export function readString(quoted: string): ValueResult {
  let invalid: string | undefined;
  const value = decodeEscapes(quoted, (sequence) => {
    invalid ??= sequence;
  });
  if (invalid === undefined) return { value: { type: "string", value } };
  return { error: `\`${invalid}\` is not an escape that TypeQL knows. For a backslash, write \`\\\\\`.` };
}

/** The content of a string literal. An unknown escape is left as written, and `literalValue` reports it. */
export function stringValue(literal: Pick<Literal, "text">): string {
  return decodeEscapes(literal.text, () => {});
}

/** The pattern in a `@regex`, where `\"` is the only escape. The pattern after `like` is an ordinary string. */
export function regexSource(literal: Pick<Literal, "text">): string {
  return literal.text.slice(1, -1).replaceAll('\\"', '"');
}

/** A string literal on one line. A lone surrogate, which UTF-8 cannot carry, becomes U+FFFD. */
export function quoteString(value: string): string {
  const escaped = value.replace(/["\\\p{Cc}\p{Cs}]/gu, (character) => {
    if (/\p{Cs}/u.test(character)) return "\uFFFD";
    return ESCAPED.get(character) ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
  return `"${escaped}"`;
}

/**
 * A literal that `regexSource` reads as the same regular expression, and that no pattern can break out of.
 * No literal gives back an escaped quote, so `\"` is written as the plain quote that it matches.
 */
export function quoteRegex(source: string): string {
  return `"${source.replace(/\\.|\\$|"/gs, (match) => (match === '"' ? '\\"' : match === "\\" ? "\\\\" : match))}"`;
}
