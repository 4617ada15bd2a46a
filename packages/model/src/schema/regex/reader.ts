/** A pattern that Rust's regex crate refuses. The message finishes a sentence, and has no full stop. */
export class PatternError extends Error {}

const DEEPEST = 250;

export class Reader {
  readonly #source: string;
  #offset = 0;
  #depth = 0;
  /** The `x` flag: spaces and `#` comments are skipped. */
  verbose = false;
  /** Off after `(?-u)`, when `\d`, `\s` and `\w` mean only ASCII. */
  unicode = true;

  constructor(source: string) {
    this.#source = source;
  }

  get atEnd(): boolean {
    return this.#offset >= this.#source.length;
  }

  /** Looks at what comes next without taking it. `token` must be sticky. */
  sees(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.#offset;
    return token.exec(this.#source);
  }

  take(token: RegExp): RegExpExecArray | null {
    const match = this.sees(token);
    if (match) this.#offset += match[0].length;
    return match;
  }

  character(): string {
    return this.take(/./suy)?.[0] ?? "";
  }

  /** For what could match one byte of a longer character. */
  requireUnicode(): void {
    if (!this.unicode) throw new PatternError("with (?-u) it could match text that is not UTF-8");
  }

  skipSpace(): void {
    while (this.verbose && this.take(/\s+|#.*/y));
  }

  nested<Result>(read: () => Result): Result {
    if (++this.#depth > DEEPEST) throw new PatternError(`it nests more than ${DEEPEST} deep`);
    const result = read();
    this.#depth--;
    return result;
  }
}
