import { type Diagnostic, hasErrors, type Pipeline, parse, type Query, type Span } from "@typeloom/typeql";
import type { Schema } from "../schema/schema.ts";
import { analyseQuery } from "./compile.ts";
import { type Dependencies, dependenciesOf } from "./dependencies.ts";
import { TypeIndex } from "./infer/type-index.ts";
import type { TypedQuery } from "./ir/index.ts";
import { fetchedObjects } from "./lints/fetched-objects.ts";
import { idleComparisons } from "./lints/idle-comparisons.ts";
import type { Lint } from "./lints/lint.ts";
import { isServerHazard, serverHazards } from "./lints/server-hazards.ts";
import { writtenValues } from "./lints/written-values.ts";
import { isWriteStage } from "./lower/stages.ts";

export type TransactionType = "read" | "write" | "schema";

export interface CheckedQuery {
  /** Without its `end;`: the text to send to a server. */
  readonly span: Span;
  readonly transactionType: TransactionType;
  /** Missing for a schema query, and for one that TypeDB would not compile. */
  readonly ir: TypedQuery | undefined;
}

export interface QueryCheck {
  /** In the order of the text. */
  readonly diagnostics: readonly Diagnostic[];
  /** The weakest that can run all the queries. */
  readonly transactionType: TransactionType;
  readonly queries: readonly CheckedQuery[];
  readonly dependencies: Dependencies;
}

const LINTS: readonly Lint[] = [serverHazards, writtenValues, fetchedObjects, idleComparisons];

/** What is left of a query with a syntax error may lack any statement, so only its names can be judged. */
const NAME_FAULTS: ReadonlySet<string> = new Set(["unknown-type", "unknown-role"]);

/** Checks a query, or a script of them, against a schema. Schema queries in it are parsed but not applied. */
export function checkQuery(schema: Schema, text: string): QueryCheck {
  const script = parse(text);
  const found: (readonly Diagnostic[])[] = [script.diagnostics];
  const drafts: [Pipeline, TypedQuery][] = [];
  const queries = script.queries.map((query, position): CheckedQuery => {
    const checked = { span: query.span, transactionType: transactionTypeOf(query), ir: undefined };
    if (query.kind !== "pipeline") return checked;
    const { draft, diagnostics } = analyseQuery(schema, query);
    drafts.push([query, draft]);
    const end = query.terminator?.end ?? script.queries[position + 1]?.span.start ?? text.length;
    if (hasErrors(script.diagnostics.filter(({ span }) => span.end >= query.span.start && span.start <= end))) {
      found.push(diagnostics.filter(({ code }) => NAME_FAULTS.has(code)));
      return checked;
    }
    const refused = new Set(diagnostics.map(({ span }) => span.end));
    const linted = LINTS.flatMap((lint) => [...lint(draft, TypeIndex.of(schema))]);
    found.push(
      diagnostics,
      // A query with errors can still be sent, so a hazard is never hidden behind one.
      linted.filter(
        (lint) => !refused.has(lint.span.end) || (isServerHazard(lint) && !diagnostics.some(isServerHazard)),
      ),
    );
    return diagnostics.length === 0 ? { ...checked, ir: draft } : checked;
  });

  const needs = (type: TransactionType) => queries.some((query) => query.transactionType === type);
  return {
    diagnostics: found.flat().sort((a, b) => a.span.start - b.span.start),
    transactionType: needs("schema") ? "schema" : needs("write") ? "write" : "read",
    queries,
    dependencies: dependenciesOf(schema, drafts),
  };
}

function transactionTypeOf(query: Query): TransactionType {
  if (query.kind !== "pipeline") return "schema";
  return query.stages.some(isWriteStage) ? "write" : "read";
}
