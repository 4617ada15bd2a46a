import { type GivenRow, stringifyExactJson, type Transaction } from "@typeloom/typedb";
import type { QueryResult, RunFailure } from "./run-result.ts";
import { serverFailure } from "./server-failure.ts";
import type { VettedQuery } from "./vet-script.ts";

export interface Limits {
  readonly answers: number;
  /** For the whole script. */
  readonly seconds: number;
}

export interface Step {
  readonly query: VettedQuery;
  readonly rows: GivenRow[] | undefined;
}

const MAX_BYTES = 64 * 1024 * 1024;

/** Runs queries in order until one fails. Committing or closing is the caller's. */
export async function execute(
  transaction: Transaction,
  steps: readonly Step[],
  limits: Limits,
  signal: AbortSignal | undefined,
): Promise<{ results: QueryResult[]; failure?: RunFailure }> {
  const deadline = Date.now() + limits.seconds * 1000;
  const results: QueryResult[] = [];
  let bytesLeft = MAX_BYTES;
  for (const [index, { query, rows }] of steps.entries()) {
    try {
      const answer = await transaction.query(query.text, {
        givenRows: rows,
        answerCountLimit: limits.answers,
        includeInstanceTypes: true,
        includeQueryStructure: true,
        timeoutMs: Math.max(1, deadline - Date.now()),
        maxAnswerBytes: Math.max(1, bytesLeft),
        signal,
      });
      const json = stringifyExactJson(answer);
      bytesLeft -= json.length;
      results.push({ span: query.span, answer: json, count: answer.answers?.length ?? 0, truncated: !!answer.warning });
    } catch (error) {
      return { results, failure: serverFailure(error, { index, query }) };
    }
  }
  return { results };
}
