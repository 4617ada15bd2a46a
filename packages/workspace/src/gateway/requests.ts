import type { GivenRow, QueryOptions } from "@typeloom/typedb";
import { z } from "zod";

const MOST_ANSWER_BYTES = 64 * 1024 * 1024;
const MOST_TRANSACTION_MS = 300_000;

export const signInBody = z.object({ password: z.string() });

export const openBody = z.object({
  databaseName: z.string(),
  transactionType: z.enum(["read", "write", "schema"]),
  transactionOptions: z.object({ transactionTimeoutMillis: z.number().positive().nullish() }).nullish(),
});

export const queryBody = z.object({
  query: z.string(),
  givenRows: z.array(z.custom<GivenRow>()).nullish(),
  queryOptions: z
    .object({
      answerCountLimit: z.number().nullish(),
      includeInstanceTypes: z.boolean().nullish(),
      includeQueryStructure: z.boolean().nullish(),
    })
    .nullish(),
});

export const oneShotBody = openBody.extend(queryBody.shape).extend({ commit: z.boolean().nullish() });

export function transactionOptions({ transactionOptions }: z.infer<typeof openBody>) {
  return {
    transactionTimeoutMs: Math.min(
      transactionOptions?.transactionTimeoutMillis ?? MOST_TRANSACTION_MS,
      MOST_TRANSACTION_MS,
    ),
  };
}

export function queryOptions(
  { givenRows, queryOptions }: z.infer<typeof queryBody>,
  signal: AbortSignal,
): QueryOptions {
  return {
    signal,
    givenRows: givenRows ?? undefined,
    answerCountLimit: queryOptions?.answerCountLimit ?? undefined,
    includeInstanceTypes: queryOptions?.includeInstanceTypes ?? undefined,
    includeQueryStructure: queryOptions?.includeQueryStructure ?? undefined,
    maxAnswerBytes: MOST_ANSWER_BYTES,
  };
}
