import type { Comment } from "../syntax/terms.ts";
import type { Diagnostic } from "../text/diagnostic.ts";
import { exceedsSizeLimit, TOO_LARGE } from "../text/size.ts";
import { LimitExceeded, Scanner } from "./scanner.ts";

export interface Scanned<Result> {
  /** Undefined when the text is beyond a limit. */
  readonly result: Result | undefined;
  readonly comments: readonly Comment[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Runs a grammar over a text from `start`, within the limits. */
export function scan<Result>(text: string, start: number, grammar: (scanner: Scanner) => Result): Scanned<Result> {
  if (exceedsSizeLimit(text)) return { result: undefined, comments: [], diagnostics: [TOO_LARGE] };
  // TypeDB trims every kind of space from the end, though it takes only the plain kinds elsewhere.
  const s = new Scanner(text.trimEnd());
  let result: Result | undefined;
  try {
    s.advance(start);
    result = grammar(s);
  } catch (error) {
    if (!(error instanceof LimitExceeded)) throw error;
    s.diagnostics.push(error.diagnostic);
  }
  return { result, comments: s.comments, diagnostics: s.diagnostics.sort((a, b) => a.span.start - b.span.start) };
}
