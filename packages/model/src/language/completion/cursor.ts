import { type Token, textOf } from "@typeloom/typeql";

/**
 * The text inside one pair of brackets that is still open at the cursor, or outside them all.
 * A statement that is being typed rarely parses, so this is read from tokens alone.
 */
export interface Frame {
  readonly bracket: "" | "(" | "[" | "{";
  /** The keyword in force: a stage, a schema query, `fun` in a signature, `body` after it, or nothing yet. */
  clause: string;
  /** The tokens of the unfinished statement, after any clause keyword. A closed pair of brackets shows as its two ends. */
  words: string[];
  /** Where those tokens start and end in the text. */
  spans: Token["span"][];
  /** The text of the finished statements and the keywords of their stages. */
  finished: string[];
}

export interface Cursor {
  /** Outermost first. */
  readonly frames: readonly Frame[];
  readonly frame: Frame;
  readonly inFunction: boolean;
  /** The text of the query's finished `with` functions. */
  readonly preamble: string;
  /** The variables that the query or function has mentioned so far, without `$`. */
  readonly variables: ReadonlySet<string>;
}

export const SCHEMA_CLAUSES = ["define", "redefine", "undefine"];
export const PATTERN_STAGES = ["match", "insert", "put", "update", "delete"];
export const ROW_STAGES = ["select", "sort", "limit", "offset", "distinct", "require", "reduce"];
const STAGES = new Set(["given", ...PATTERN_STAGES, ...ROW_STAGES, "fetch", "return"]);

function newFrame(bracket: Frame["bracket"], clause: string): Frame {
  return { bracket, clause, words: [], spans: [], finished: [] };
}

/** Reads the tokens that come before the cursor. */
export function readCursor(text: string, tokens: readonly Token[]): Cursor {
  const reader = new Reader(text);
  for (const token of tokens) if (token.kind !== "comment") reader.read(token);
  return reader;
}

class Reader implements Cursor {
  frame = newFrame("", "");
  frames = [this.frame];
  preamble = "";
  variables = new Set<string>();
  /** The function that is being read: where it starts, and the clause to go back to. */
  #function: { readonly start: number; readonly outer: string } | undefined;

  constructor(private readonly text: string) {}

  get inFunction(): boolean {
    return this.#function !== undefined;
  }

  read({ kind, span }: Token): void {
    const word = textOf(this.text, span);
    if (kind === "variable") this.variables.add(word.slice(1));
    if (kind === "keyword" && this.#readKeyword(word, span.start)) return;
    if (word === ";") this.#endStatement(span.end);
    else if (word === ":" && this.frame.clause === "fun" && this.frames.length === 1) this.#startBody();
    else {
      if (")]}".includes(word)) this.#close();
      this.frame.words.push(word);
      this.frame.spans.push(span);
      if (word === "(" || word === "[" || word === "{") {
        this.frame = newFrame(word, this.frame.clause);
        this.frames.push(this.frame);
      }
    }
  }

  #readKeyword(word: string, start: number): boolean {
    const { frame } = this;
    if (SCHEMA_CLAUSES.includes(word) || word === "end") {
      this.preamble = "";
      this.#restart(word === "end" ? "" : word);
    } else if (word === "fun" && frame.clause !== "undefine") {
      const outer = this.#function?.outer ?? (frame.words.includes("with") ? "" : (this.frames[0]?.clause ?? ""));
      this.#restart("fun");
      this.#function = { start, outer };
    } else if (
      frame.words.length === 0 &&
      STAGES.has(word) &&
      !(SCHEMA_CLAUSES.includes(frame.clause) && ROW_STAGES.includes(word))
    ) {
      frame.clause = word;
      if (word !== "fetch" && word !== "return") frame.finished.push(word);
    } else return false;
    return true;
  }

  #restart(clause: string): void {
    this.frame = newFrame("", clause);
    this.frames = [this.frame];
    this.variables = new Set();
    this.#function = undefined;
  }

  /** A function's parameters are to its body what `given` is to a query. */
  #startBody(): void {
    const { words, spans } = this.frame;
    const [from, to] = [spans[words.indexOf("(")]?.end, spans[words.indexOf(")")]?.start];
    const finished = from === undefined || to === undefined ? [] : [`given ${this.text.slice(from, to)};`];
    Object.assign(this.frame, newFrame("", "body"), { finished });
  }

  #endStatement(end: number): void {
    // Round brackets hold a semicolon only around a subquery, so otherwise they were left unclosed.
    while (this.frame.bracket === "(" && this.frame.finished.length === 0) this.#close();
    const { frame } = this;
    if (frame.clause === "return" && this.frames.length === 1 && this.#function) {
      if (this.#function.outer === "") this.preamble += `with ${this.text.slice(this.#function.start, end)}\n`;
      this.#restart(this.#function.outer);
      return;
    }
    const kept = STAGES.has(frame.clause) && frame.clause !== "fetch" && frame.clause !== "return";
    if (kept) frame.finished.push(this.text.slice(frame.spans[0]?.start ?? end - 1, end));
    if (!PATTERN_STAGES.includes(frame.clause) && STAGES.has(frame.clause)) frame.clause = "body";
    frame.words = [];
    frame.spans = [];
  }

  #close(): void {
    if (this.frames.length > 1) this.frames.pop();
    this.frame = this.frames.at(-1) ?? this.frame;
  }
}
