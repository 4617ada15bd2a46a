import { z } from "zod";
import { noOpenTransaction, type Transaction } from "../database/transaction.ts";
import { SandboxError } from "../errors.ts";
import type { Answer } from "../wire/answers.ts";
import { givenRows } from "../wire/given-rows.ts";
import { type Call, json, jsonText, type Route } from "./route.ts";

const UUID = /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

const count = z.union([z.number(), z.bigint().transform(Number)]).refine((n) => n >= 0 && Number.isInteger(n), {
  error: "Expected a whole number, zero or more",
});

const openBody = z.object({
  databaseName: z.string(),
  transactionType: z.enum(["read", "write", "schema"]),
  transactionOptions: z
    .object({ schemaLockAcquireTimeoutMillis: count.nullish(), transactionTimeoutMillis: count.nullish() })
    .nullish(),
});
const analyzeBody = z.object({ query: z.string() });
const queryBody = analyzeBody.extend({
  givenRows: givenRows.nullish(),
  queryOptions: z
    .object({
      answerCountLimit: count.nullish(),
      includeInstanceTypes: z.boolean().nullish(),
      includeQueryStructure: z.boolean().nullish(),
    })
    .nullish(),
});
const oneShotBody = queryBody.extend({ ...openBody.shape, commit: z.boolean().nullish() });

async function open(call: Call, body: z.infer<typeof openBody>) {
  const opened = await call.transactions.open({
    owner: call.caller,
    databaseName: body.databaseName,
    type: body.transactionType,
    lockTimeoutMilliseconds: body.transactionOptions?.schemaLockAcquireTimeoutMillis ?? 10_000,
    timeoutMilliseconds: body.transactionOptions?.transactionTimeoutMillis ?? 300_000,
  });
  // A client that left while it waited for the lock would never learn the id, and so never release the lock.
  if (call.isAbandoned()) opened.transaction.close();
  return opened;
}

function find({ transactions, name, caller }: Call): Transaction | undefined {
  if (!UUID.test(name)) throw new SandboxError("HSR7", `'${name}' is not a transaction id.`);
  return transactions.find(name.toLowerCase(), caller);
}

function requireOpen(call: Call): Transaction {
  const transaction = find(call);
  if (!transaction) throw noOpenTransaction();
  return transaction;
}

function query(transaction: Transaction, body: z.infer<typeof queryBody>, { isAbandoned }: Call): Promise<Answer> {
  const options = {
    answerCountLimit: body.queryOptions?.answerCountLimit ?? 10_000,
    includeInstanceTypes: body.queryOptions?.includeInstanceTypes ?? true,
    includeQueryStructure: body.queryOptions?.includeQueryStructure ?? true,
  };
  return transaction.query({ text: body.query, givenRows: body.givenRows ?? undefined, options, isAbandoned });
}

const reply = (answer: Answer) => jsonText(answer.json, answer.truncated ? 206 : 200);

export const transactionRoutes: readonly Route[] = [
  {
    method: "POST",
    path: "transactions/open",
    handle: async (call) => json({ transactionId: (await open(call, await call.body(openBody))).id }),
  },
  {
    method: "POST",
    path: "transactions/*/query",
    async handle(call) {
      const body = await call.body(queryBody);
      return reply(await query(requireOpen(call), body, call));
    },
  },
  {
    method: "POST",
    path: "transactions/*/analyze",
    async handle(call) {
      const body = await call.body(analyzeBody);
      return jsonText(await requireOpen(call).analyze(body.query));
    },
  },
  { method: "POST", path: "transactions/*/commit", handle: (call) => requireOpen(call).commit() },
  { method: "POST", path: "transactions/*/rollback", handle: (call) => requireOpen(call).rollback() },
  { method: "POST", path: "transactions/*/close", handle: (call) => find(call)?.close() },
  {
    method: "POST",
    path: "query",
    async handle(call) {
      const body = await call.body(oneShotBody);
      const { transaction } = await open(call, body);
      try {
        const answer = await query(transaction, body, call);
        if (answer.queryType !== "read" && (body.commit ?? true)) await transaction.commit();
        return reply(answer);
      } finally {
        transaction.close();
      }
    },
  },
];
