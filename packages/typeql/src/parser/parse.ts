import { scan } from "../lexer/scan.ts";
import { Scanner } from "../lexer/scanner.ts";
import { isTypeKind } from "../lexer/words.ts";
import { wordAt } from "../messages/failure.ts";
import type { TypeDefinition } from "../syntax/definitions.ts";
import type { Query, Script } from "../syntax/script.ts";
import { type Diagnostic, replaceFix } from "../text/diagnostic.ts";
import { commentsAbove } from "./comments-above.ts";
import type { ScriptListener } from "./listener.ts";
import { parsePipeline } from "./pipelines.ts";
import { reportUnexpected, skipItem } from "./recovery.ts";
import { parseDefinitions, parseSchemaQuery } from "./schema-queries.ts";
import { atQueryStart, atRule, atStageStart, atTerminator } from "./starts.ts";
import { parseTypeDefinition } from "./type-definitions.ts";

export interface ParsedQuery extends Omit<Script, "queries"> {
  readonly query: Query | undefined;
}

const A_QUERY = "a query such as `define` or `match`";

/** Reads a file or a script of any number of queries. It never throws, and reads on past each error. */
export function parse(text: string): Script {
  return parseFrom(text, afterByteOrderMark(text));
}

/** Reads a text as `parse` does, but hands each part to a listener instead of keeping it. */
export function parseStreaming(text: string, listener: ScriptListener): Omit<Script, "queries"> {
  return streamFrom(text, afterByteOrderMark(text), listener);
}

/** A `rereadable` definition of this text once more. `top` is the start of the comments above it, if it has any. */
export function rereadType(text: string, start: number, top = start): TypeDefinition {
  const s = new Scanner(text);
  s.advance(top);
  s.advance(start);
  const definition = parseTypeDefinition(s);
  if (!definition) throw new RangeError(`No type definition starts at offset ${start}.`);
  return definition;
}

/** Reads a text as a server does: exactly one query, with or without `end;`. */
export function parseQuery(text: string): ParsedQuery {
  const { queries, comments, diagnostics } = parseFrom(text, 0);
  const [query, second] = queries;
  const error = (code: string, message: string, start: number, length: number): ParsedQuery => {
    const diagnostic: Diagnostic = { code, severity: "error", message, span: { start, end: start + length } };
    return { query, comments, diagnostics: [...diagnostics, diagnostic] };
  };
  if (second) return error("several-queries", "A second query starts here. Send one at a time.", second.span.start, 1);
  if (!query && diagnostics.length === 0) return error("empty-query", "The query is empty.", 0, 0);
  return { query, comments, diagnostics };
}

/** Whether the first query of a text reads or writes data, rather than the schema. Only its first word is read. */
export function startsWithPipeline(text: string): boolean {
  let word = wordAt(text, 0);
  while (word.kind === "comment") word = wordAt(text, word.span.end);
  return ["match", "insert", "put", "update", "delete", "with", "given"].includes(word.text);
}

function afterByteOrderMark(text: string): number {
  return text.startsWith("\uFEFF") ? 1 : 0;
}

function parseFrom(text: string, start: number): Script {
  const queries: Query[] = [];
  return { queries, ...streamFrom(text, start, { query: (query) => queries.push(query) }) };
}

function streamFrom(text: string, start: number, listener: ScriptListener): Omit<Script, "queries"> {
  const { comments, diagnostics } = scan(text, start, (s) => {
    while (!s.atEnd()) {
      const query = parseOne(s, listener);
      if (query) listener.query(atTerminator(s) ? terminate(s, query) : query, s.comments);
    }
  });
  return { comments, diagnostics };
}

function parseOne(s: Scanner, listener: ScriptListener): Query | undefined {
  const schemaQuery = parseSchemaQuery(s, listener);
  if (schemaQuery) return schemaQuery;
  if (atQueryStart(s) || atStageStart(s)) return parsePipeline(s);
  if (looksLikeDefinition(s)) return parseWithoutDefine(s, listener);
  s.furthest = s.offset;
  reportUnexpected(s, s.offset, A_QUERY);
  do skipItem(s, atQueryStart);
  while (!s.atEnd() && !atQueryStart(s) && !looksLikeDefinition(s));
  return undefined;
}

function terminate(s: Scanner, query: Query): Query {
  const start = s.offset;
  s.takeWord();
  s.eat(";");
  return { ...query, terminator: s.spanFrom(start) };
}

function looksLikeDefinition(s: Scanner): boolean {
  const word = s.word();
  if (isTypeKind(word) || word === "fun" || word === "struct" || atRule(s)) return true;
  return word !== "" && /^(?:,|@|(?:sub|owns|plays|relates|value)$)/.test(wordAt(s.text, s.offset + word.length).text);
}

function parseWithoutDefine(s: Scanner, listener: ScriptListener): Query {
  const start = s.offset;
  const top = commentsAbove(s)[0]?.span.start ?? start;
  if (s.diagnostics.at(-1)?.code !== "unexpected-token") {
    s.report({
      code: "missing-define",
      severity: "error",
      message: "Definitions must come after the keyword `define`.",
      span: { start, end: start + s.word().length },
      fixes: [replaceFix("Add `define`", { start: top, end: top }, "define\n\n")],
    });
  }
  return parseDefinitions(s, start, listener);
}
