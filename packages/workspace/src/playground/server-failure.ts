import { isTypeDBError, type TypeDBError } from "@typeloom/typedb";
import { type Span, tokenize } from "@typeloom/typeql";
import type { RunFailure } from "./run-result.ts";
import type { VettedQuery } from "./vet-script.ts";

/**
 * TypeDB lists the root cause first, then each layer that passed it on, and then quotes the query.
 * A broken constraint (CNT) names only the rule, and the layer after it (DVL) what broke it.
 */
export function rootCause(error: TypeDBError): string {
  const [cause = "", layer = ""] = error.message.split(/\n(?=\[[A-Z]+\d+\]|Near \d+:\d+)/);
  const parts = cause.startsWith("[CNT") && layer.startsWith("[DVL") ? [cause, layer] : [cause];
  return parts.map((part) => part.replace(/^\[[A-Z]+\d+\] /, "").trim()).join(" ");
}

/** Turns what the server said into a failure at its place in the script. Anything else is thrown again. */
export function serverFailure(error: unknown, at?: { index: number; query: VettedQuery }): RunFailure {
  if (!isTypeDBError(error) || error.kind === "aborted") throw error;
  const place = { query: at?.index, span: at?.query.span };
  if (error.kind === "timeout")
    return { kind: "timeout", message: "The query was stopped at the time limit.", ...place };
  if (error.kind !== "refused") return { kind: "unavailable", message: error.message, query: at?.index };

  const span = at && (at.query.problem?.span ?? spanNear(error.message, at.query) ?? at.query.span);
  const message = at?.query.problem?.message ?? rootCause(error);
  return { kind: "refused", message, detail: error.message, ...place, span };
}

/** The token at the server's `Near line:column`, where a column counts code points. */
function spanNear(message: string, { text, span }: VettedQuery): Span | undefined {
  const [, line, column] = /^Near (\d+):(\d+)$/m.exec(message)?.map(Number) ?? [];
  const isAsWritten = text.length === span.end - span.start;
  if (!line || !column || !isAsWritten) return undefined;
  const lines = text.split("\n");
  const before = [...lines.slice(0, line - 1), [...(lines[line - 1] ?? "")].slice(0, column - 1).join("")];
  const offset = before.join("\n").length;
  const token = tokenize(text).find((each) => each.span.end > offset);
  return token && { start: span.start + token.span.start, end: span.start + token.span.end };
}
