import { isTypeDBError, type TypeDBError } from "@typeloom/typedb";
import { type Span, textOf, tokenize } from "@typeloom/typeql";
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

  const span = at && (at.query.problem?.span ?? placeOf(error, at.query));
  const message = at?.query.problem?.message ?? rootCause(error);
  return { kind: "refused", message, detail: error.message, ...place, span };
}

/** As near as the server's message allows, and else the whole query. */
function placeOf(error: TypeDBError, { text, span }: VettedQuery): Span {
  const isAsWritten = text.length === span.end - span.start;
  const token = isAsWritten && (tokenNear(error.message, text) ?? quotedString(rootCause(error), text));
  return token ? { start: span.start + token.start, end: span.start + token.end } : span;
}

/** A broken constraint comes with no position, but it quotes the value. */
function quotedString(cause: string, text: string): Span | undefined {
  const quoted = tokenize(text).filter(({ kind, span }) => kind === "string" && cause.includes(textOf(text, span)));
  return quoted.length === 1 ? quoted[0]?.span : undefined;
}

/** The token at the server's `Near line:column`, where a column counts code points. */
function tokenNear(message: string, text: string): Span | undefined {
  const [, line, column] = /^Near (\d+):(\d+)$/m.exec(message)?.map(Number) ?? [];
  if (!line || !column) return undefined;
  const lines = text.split("\n");
  const before = [...lines.slice(0, line - 1), [...(lines[line - 1] ?? "")].slice(0, column - 1).join("")];
  const offset = before.join("\n").length;
  return tokenize(text).find(({ span }) => span.end > offset)?.span;
}
