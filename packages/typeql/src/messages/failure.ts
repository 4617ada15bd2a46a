import { matchEnd } from "../lexer/characters.ts";
import { type Token, tokenAt } from "../lexer/tokenize.ts";

/** Where the parser could go no further. */
export interface Failure {
  readonly text: string;
  /** The start of the definition, statement or part that failed. */
  readonly start: number;
  /** The start of the token that was refused. */
  readonly offset: number;
  /** What to tell the user could have stood there: tokens, or phrases such as "a label". */
  readonly expected: readonly string[];
  /** Everything that could have stood there, for "did you mean". */
  readonly alternatives: readonly string[];
}

export interface Word extends Token {
  readonly text: string;
}

const spaces = /\s+/y;

/** The token at or after `offset`, which is empty at the end of the text. */
export function wordAt(text: string, offset: number): Word {
  const token = tokenAt(text, matchEnd(spaces, text, offset));
  return { ...token, text: text.slice(token.span.start, token.span.end) };
}

/** The tokens that start in the range, without comments. */
export function wordsBetween(text: string, start: number, end: number): Word[] {
  const words: Word[] = [];
  for (let word = wordAt(text, start); word.span.start < end && word.text !== ""; word = wordAt(text, word.span.end)) {
    if (word.kind !== "comment") words.push(word);
  }
  return words;
}
