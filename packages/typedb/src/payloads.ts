import type { QueryOptions, TransactionOptions } from "./options.ts";
import type { TransactionType } from "./wire/answers.ts";

export function queryPayload(query: string, options: QueryOptions) {
  const { answerCountLimit, includeInstanceTypes, includeQueryStructure, givenRows } = options;
  return { query, givenRows, queryOptions: { answerCountLimit, includeInstanceTypes, includeQueryStructure } };
}

export function openPayload(databaseName: string, transactionType: TransactionType, options: TransactionOptions) {
  return {
    databaseName,
    transactionType,
    transactionOptions: {
      transactionTimeoutMillis: options.transactionTimeoutMs,
      schemaLockAcquireTimeoutMillis: options.schemaLockTimeoutMs,
    },
  };
}
