import { isTypeDBError, type Transaction } from "@typeloom/typedb";
import type { ApplyOptions, Database } from "./run.ts";
import { DEFAULT_TIMEOUT_MS } from "./run-checks.ts";

/** Closes what dead runners left open. */
export async function releaseAbandoned({ server }: Database, { journal }: ApplyOptions): Promise<void> {
  for (const handle of (await journal?.abandoned()) ?? []) {
    try {
      await server.attach(handle).close();
    } catch (error) {
      // The connection no longer lists the server that held it.
      if (!isTypeDBError(error, "bad-address")) throw error;
    }
  }
}

/** Lends `work` a schema transaction, which keeps out writers and other runners, and closes it afterwards. */
export async function withSchemaLock<T>(
  { server, name }: Database,
  { signal, journal, lockTimeoutMs, timeoutMs = DEFAULT_TIMEOUT_MS }: ApplyOptions,
  work: (transaction: Transaction) => Promise<T>,
): Promise<T> {
  const limits = { signal, transactionTimeoutMs: timeoutMs, schemaLockTimeoutMs: lockTimeoutMs };
  const transaction = await server.open(name, "schema", limits);
  try {
    await journal?.record(transaction.handle);
    return await work(transaction);
  } finally {
    await transaction.close();
    await journal?.record(undefined);
  }
}
