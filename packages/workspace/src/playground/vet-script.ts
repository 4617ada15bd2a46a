import { checkQuery, isServerHazard, type Schema } from "@typeloom/model";
import { type Diagnostic, type Pipeline, parse, type Span } from "@typeloom/typeql";
import { ledgerWrites, withFilters } from "./ledger-guard.ts";
import type { RunFailure } from "./run-result.ts";

export interface VettedQuery {
  readonly span: Span;
  /** What to send, which is longer than what was written where it has been kept off the ledger. */
  readonly text: string;
  readonly syntax: Pipeline;
  /** A type error that the caller chose to let the server judge. */
  readonly problem: Diagnostic | undefined;
}

export type VettedScript =
  | { readonly queries: readonly VettedQuery[]; readonly writes: boolean; readonly failure?: undefined }
  | { readonly failure: RunFailure };

const isError = (diagnostic: Diagnostic) => diagnostic.severity === "error";

/**
 * Decides whether a script may be sent. `schema` is the database's own, ledger included.
 * Type errors can be waived, since the server has the last word on them. Nothing else can.
 * A caller that sends each query's vetted `text` may ask to `spareLedger`, so that a write to everything is let through.
 */
export function vetScript(
  schema: Schema,
  text: string,
  { waiveTypeErrors = false, spareLedger = false } = {},
): VettedScript {
  const script = parse(text);
  const indexAt = ({ start }: Span) =>
    Math.max(
      0,
      script.queries.findLastIndex((query) => query.span.start <= start),
    );
  const stop = (kind: RunFailure["kind"], { message, span }: Pick<Diagnostic, "message" | "span">) => ({
    failure: { kind, message, span, query: indexAt(span) },
  });

  const schemaQuery = script.queries.find((query) => query.kind !== "pipeline");
  if (schemaQuery) {
    const { start } = schemaQuery.span;
    const message = "This query changes the schema, which would make the database drift from its version.";
    return stop("schema-query", { message, span: { start, end: start + schemaQuery.kind.length } });
  }
  const syntaxError = script.diagnostics.find(isError);
  if (syntaxError) return stop("invalid", syntaxError);
  if (script.queries.length === 0) return { failure: { kind: "invalid", message: "There is no query to run." } };

  const checked = checkQuery(schema, text);
  const hazard = checked.diagnostics.find(isServerHazard);
  if (hazard) return stop("hazard", hazard);
  const errors = checked.diagnostics.filter(isError);
  if (errors[0] && !waiveTypeErrors) return stop("type-error", errors[0]);

  const reaching = checked.queries.flatMap((query) => (query.ir ? ledgerWrites(query.ir) : []));
  const ledgerWrite = reaching.find(({ filter }) => !spareLedger || !filter);
  if (ledgerWrite) {
    const message = "This could change the record of migrations, kept in the typeloom- types. Name the types you mean.";
    return stop("invalid", { message, span: ledgerWrite.span });
  }

  const queries = script.queries
    .filter((query) => query.kind === "pipeline")
    .map((syntax, index) => {
      const problem = errors.find((error) => indexAt(error.span) === index);
      return { span: syntax.span, text: withFilters(text, syntax.span, reaching), syntax, problem };
    });
  return { queries, writes: checked.transactionType === "write" };
}
