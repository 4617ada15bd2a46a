import { compileQuery, type ir, type Schema, typedbQueryCode } from "@typeloom/model";
import { type Diagnostic, type Pipeline, parseQuery, positionAt, type Query } from "@typeloom/typeql";
import { stringify } from "lossless-json";
import { SandboxError } from "../errors.ts";
import { remember } from "../runtime/maps.ts";
import { analyzeQuery, queryStructure } from "../structure/index.ts";

const REMEMBERED_QUERIES = 256;
const LONGEST_REMEMBERED_TEXT = 8192;
const WRITE_STAGES: ReadonlySet<string> = new Set(["insert", "put", "update", "delete"]);

export interface CompiledQuery {
  readonly query: ir.TypedQuery;
  /** The JSON for the `query` field of an answer. */
  structure(): string;
  /** The JSON of the analyze route. */
  analysis(): string;
}

/** The least recently used first. */
const parsed = new Map<string, Query>();
const compiled = new WeakMap<Pipeline, WeakMap<Schema, CompiledQuery>>();

const isError = ({ severity }: Diagnostic) => severity === "error";

function refusal(code: string, diagnostic: Diagnostic | undefined, text: string): SandboxError {
  if (!diagnostic) return new SandboxError(code, "The request holds no query.");
  const { line, column } = positionAt(text, diagnostic.span.start);
  return new SandboxError(code, `${diagnostic.message} Near ${line}:${column}.`);
}

/** Gives the same tree for a text that came recently, which is what lets `compile` remember it too. */
export function parse(text: string): Query {
  const query = parsed.get(text) ?? parseAnew(text);
  if (text.length > LONGEST_REMEMBERED_TEXT) return query;
  parsed.delete(text);
  parsed.set(text, query);
  const [oldest = ""] = parsed.keys();
  if (parsed.size > REMEMBERED_QUERIES) parsed.delete(oldest);
  return query;
}

function parseAnew(text: string): Query {
  const { query, diagnostics } = parseQuery(text);
  const error = diagnostics.find(isError);
  if (error || !query) throw refusal("TQL0", error, text);
  return query;
}

export function hasWriteStage({ stages }: Pipeline): boolean {
  return stages.some(({ kind }) => WRITE_STAGES.has(kind));
}

export function compile(schema: Schema, pipeline: Pipeline, text: string): CompiledQuery {
  const bySchema = remember(compiled, pipeline, () => new WeakMap());
  return remember(bySchema, schema, () => compileAnew(schema, pipeline, text));
}

function compileAnew(schema: Schema, pipeline: Pipeline, text: string): CompiledQuery {
  const { ir: query, diagnostics } = compileQuery(schema, pipeline);
  if (!query) {
    const error = diagnostics.find(isError);
    throw refusal((error && typedbQueryCode(error)) ?? "QEX1", error, text);
  }
  let structure: string | undefined;
  return {
    query,
    structure: () => (structure ??= stringify(queryStructure(query, text, schema)) ?? "null"),
    analysis: () => stringify(analyzeQuery(query, text, schema)) ?? "null",
  };
}
