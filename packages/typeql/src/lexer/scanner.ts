import { LIMITS } from "../limits.ts";
import type { Comment } from "../syntax/terms.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import type { Span } from "../text/span.ts";
import { identifierEnd, lineEnd } from "./characters.ts";
import { strayTriviaAt } from "./stray-trivia.ts";

/** Ends a parse early. The parser's entry points turn it into their last diagnostic. */
export class LimitExceeded extends Error {
  readonly diagnostic: Diagnostic;

  constructor(code: string, message: string, start: number) {
    super(message);
    this.diagnostic = { code, severity: "error", message, span: { start, end: start } };
  }
}

/** Gives `undefined` when the text does not match, and may then leave the scanner anywhere: see `attempt`. */
export type Production<Result> = (scanner: Scanner) => Result | undefined;

/**
 * A cursor over TypeQL text. TypeDB's grammar is a PEG with no token stage, where the same characters split
 * differently by context (`2024-01-02`, `P1D`, a type called `value`), so the parser asks for each token it could take.
 */
export class Scanner {
  readonly text: string;
  readonly comments: Comment[] = [];
  readonly diagnostics: Diagnostic[] = [];
  /** The start of the next token. */
  offset = 0;
  /** The end of the last token taken. */
  end = 0;
  /** The furthest offset at which a token was refused, which is where a syntax error is. */
  furthest = -1;
  /** Operators met in the outermost expression being read, or -1 outside one. */
  operators = -1;

  private readonly expectations: string[] = [];
  private expectationCount = 0;
  private readonly reported = new Set<string>();
  private depth = 0;
  private wordOffset = -1;
  private currentWord = "";

  constructor(text: string) {
    this.text = text;
  }

  atEnd(): boolean {
    return this.offset >= this.text.length;
  }

  /** The first character of the next token. */
  peek(): string {
    return this.text.charAt(this.offset);
  }

  /** The keyword or label that comes next, or "". */
  word(): string {
    if (this.wordOffset !== this.offset) {
      this.wordOffset = this.offset;
      this.currentWord = this.text.slice(this.offset, identifierEnd(this.text, this.offset));
    }
    return this.currentWord;
  }

  /** Takes the text up to `end` as a token, and moves past the spaces and comments after it. */
  advance(end: number): void {
    const { text } = this;
    let offset = end;
    while (offset < text.length) {
      const code = text.charCodeAt(offset);
      if (code === 32 || code === 10 || code === 9 || code === 13) offset++;
      else if (code === 35) offset = this.takeComment(offset);
      else if (code > 32 && code < 128 && code !== 47) break;
      else {
        const stray = strayTriviaAt(text, offset);
        if (!stray) break;
        this.report(stray.diagnostic);
        offset = stray.end;
      }
    }
    this.end = end;
    this.offset = offset;
  }

  takeWord(): void {
    this.advance(this.offset + this.word().length);
  }

  eat(symbol: string): boolean {
    if (!this.text.startsWith(symbol, this.offset)) return this.expect(symbol) ?? false;
    this.advance(this.offset + symbol.length);
    return true;
  }

  eatWord(keyword: string): boolean {
    if (this.word() !== keyword) return this.expect(keyword) ?? false;
    this.takeWord();
    return true;
  }

  eatOneOf<Word extends string>(keywords: readonly Word[]): Word | undefined {
    const known: readonly string[] = keywords;
    const keyword = keywords[known.indexOf(this.word())];
    if (keyword) this.takeWord();
    else for (const each of keywords) this.expect(each);
    return keyword;
  }

  /** Notes what could have come next: a token, or a phrase such as "a label". */
  expect(what: string): undefined {
    if (this.offset > this.furthest) {
      this.furthest = this.offset;
      this.expectationCount = 0;
    }
    if (this.offset === this.furthest) this.expectations[this.expectationCount++] = what;
    return undefined;
  }

  expected(): string[] {
    return [...new Set(this.expectations.slice(0, this.expectationCount))];
  }

  /** Runs a production, and takes nothing if it fails. */
  attempt<Result>(production: Production<Result>): Result | undefined {
    const { offset, end } = this;
    const result = production(this);
    if (result === undefined) {
      this.offset = offset;
      this.end = end;
    }
    return result;
  }

  /** Runs a production inside a bracket. */
  nested<Result>(production: (scanner: Scanner) => Result): Result {
    if (++this.depth > LIMITS.nesting) {
      throw new LimitExceeded("too-deep", `Brackets nest more than ${LIMITS.nesting} deep here.`, this.end - 1);
    }
    const result = production(this);
    this.depth--;
    return result;
  }

  spanFrom(start: number): Span {
    return { start, end: this.end };
  }

  /** Backtracking and recovery may meet one fault several times, and it is reported once. */
  report(diagnostic: Diagnostic): void {
    const key = `${diagnostic.code}@${diagnostic.span.start}`;
    if (this.reported.has(key)) return;
    if (this.reported.size === LIMITS.errors) {
      const message = `There are over ${LIMITS.errors} syntax errors, so the rest of the text was not read.`;
      throw new LimitExceeded("too-many-errors", message, diagnostic.span.start);
    }
    this.reported.add(key);
    this.diagnostics.push(diagnostic);
  }

  private takeComment(start: number): number {
    const end = lineEnd(this.text, start);
    if (start > (this.comments.at(-1)?.span.start ?? -1)) {
      this.comments.push({ kind: "comment", span: { start, end }, text: this.text.slice(start, end) });
    }
    return end;
  }
}
