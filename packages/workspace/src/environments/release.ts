import type { Prisma } from "@typeloom/db";
import { enqueue } from "../jobs/enqueue.ts";
import type { Transaction } from "../platform/transact.ts";

/** Queues the removal of the databases that Typeloom made for these environments. Connected ones are left alone. */
export async function releaseDatabases(
  tx: Transaction,
  teamId: string,
  where: Prisma.EnvironmentWhereInput,
): Promise<void> {
  for (const { id, serverKey, databaseName } of await tx.db.environment.findMany({ where })) {
    if (serverKey) await enqueue(tx, { teamId }, "drop-database", { serverKey, databaseName }, { serialKey: id });
  }
}
