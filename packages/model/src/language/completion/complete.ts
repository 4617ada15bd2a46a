import { type Span, type Token, textOf, tokenize } from "@typeloom/typeql";
import type { Schema } from "../../schema/schema.ts";
import { readCursor, SCHEMA_CLAUSES } from "./cursor.ts";
import { completeInQuery } from "./in-query.ts";
import { completeInSchema } from "./in-schema.ts";
import type { CompletionItem } from "./items.ts";
import { QueryView } from "./query-view.ts";

export interface Completion {
  /** The part of a word that is typed already, which an item replaces. */
  readonly span: Span;
  /** Best first. They are not filtered by what is typed, beyond a leading `$` or `@`. */
  readonly items: readonly CompletionItem[];
}

const WORDS: ReadonlySet<Token["kind"]> = new Set([
  "keyword",
  "label",
  "value-type",
  "variable",
  "annotation",
  "boolean",
]);
const TAKE_SCOPED_ROLE = ["plays", "relates", "label", "sub"];

/** What can be written at an offset of a schema file or a query, however broken the text is. */
export function complete(schema: Schema, text: string, offset: number): Completion {
  const tokens = tokenize(text.slice(0, offset));
  const last = tokens.at(-1);
  const touching = last?.span.end === offset ? last : undefined;
  if (touching && !WORDS.has(touching.kind) && touching.kind !== "punctuation" && touching.kind !== "operator") {
    return { span: { start: offset, end: offset }, items: [] };
  }
  const start = takeTypedWord(text, tokens, offset);
  const cursor = readCursor(text, tokens);
  const span = { start, end: offset };
  const sigil = text[start] === "$" || text[start] === "@" ? text.slice(start, Math.min(start + 1, offset)) : "";

  if (SCHEMA_CLAUSES.includes(cursor.frame.clause)) {
    const items = cursor.frames.length === 1 ? completeInSchema(schema, cursor.frame) : [];
    return { span, items: items.filter(({ label }) => label.startsWith(sigil)) };
  }
  const view = new QueryView(schema, text, cursor);
  const items = completeInQuery(view, text.slice(offset)).filter(({ label }) => label.startsWith(sigil));
  const declaring = cursor.frame.clause === "fun" || cursor.frame.clause === "given";
  return { span, items: sigil === "$" && items.length === 0 && !declaring ? view.variables() : items };
}

/** Removes from `tokens` the word that ends at the cursor, taking `relation:ro` as one, and returns its start. */
function takeTypedWord(text: string, tokens: Token[], offset: number): number {
  const touches = (token: Token | undefined, at: number): token is Token => token?.span.end === at;
  const last = tokens.at(-1);
  let start = offset;
  if (touches(last, start) && WORDS.has(last.kind)) {
    start = last.span.start;
    tokens.pop();
  }
  const [keyword, scope, colon] = [tokens.at(-3), tokens.at(-2), tokens.at(-1)];
  const isScoped = touches(colon, start) && textOf(text, colon.span) === ":" && touches(scope, colon.span.start);
  if (!isScoped || !keyword || !TAKE_SCOPED_ROLE.includes(textOf(text, keyword.span))) return start;
  tokens.length -= 2;
  return scope.span.start;
}
