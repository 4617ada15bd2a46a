import type { HeldTransaction } from "@typeloom/db";
import { isTypeDBError, type Transaction } from "@typeloom/typedb";
import type { ProjectScope } from "../access/scopes.ts";
import { audit } from "../audit/record.ts";
import { databaseOf, findEnvironment } from "../environments/open.ts";
import { WorkspaceError, whenTaken } from "../platform/errors.ts";
import { rootCause } from "./server-failure.ts";
import { requireWriter, type Target } from "./target.ts";

/** An open write transaction holds off every deploy to its database, so it cannot be left open for long. */
const LIFETIME_MS = 5 * 60_000;
const ENDED = "The transaction has ended, and its changes are gone. Run them again.";

export interface Held {
  readonly id: string;
  readonly transaction: Transaction;
}

const view = ({ id, writes, expiresAt }: HeldTransaction) => ({ id, writes, expiresAt });
const own = ({ actor }: ProjectScope, environmentId: string) => ({ userId: actor.id, environmentId });

/** A person holds at most one in each environment. */
export async function getHeldTransaction(scope: ProjectScope, environmentId: string) {
  await findEnvironment(scope, environmentId);
  const where = { ...own(scope, environmentId), expiresAt: { gt: new Date() } };
  const row = await scope.db.heldTransaction.findFirst({ where });
  return row && view(row);
}

export async function hold(scope: ProjectScope, { server, name, environment }: Target): Promise<Held> {
  const owner = own(scope, environment.id);
  await scope.db.heldTransaction.deleteMany({ where: { ...owner, expiresAt: { lte: new Date() } } });
  const expiresAt = new Date(Date.now() + LIFETIME_MS);
  const transaction = await server.open(name, "write", { transactionTimeoutMs: LIFETIME_MS });
  const { id: typedbId, address } = transaction.handle;
  try {
    const { id } = await scope.db.heldTransaction.create({ data: { ...owner, typedbId, address, expiresAt } });
    return { id, transaction };
  } catch (error) {
    await transaction.close();
    return whenTaken(`You already hold a transaction in ${environment.name}. Commit it or roll it back.`)(error);
  }
}

export async function resume(scope: ProjectScope, { server, environment }: Target, id: string): Promise<Held> {
  const where = { id, ...own(scope, environment.id), expiresAt: { gt: new Date() } };
  const row = await scope.db.heldTransaction.findFirst({ where });
  if (!row) throw new WorkspaceError("conflict", ENDED);
  return { id, transaction: server.attach({ id: row.typedbId, address: row.address }) };
}

export async function endHeldTransaction(scope: ProjectScope, environmentId: string, id: string, commit: boolean) {
  const environment = await findEnvironment(scope, environmentId);
  if (commit) requireWriter(scope, environment);
  const row = await scope.db.heldTransaction.findFirst({ where: { id, ...own(scope, environmentId) } });
  if (!row) throw new WorkspaceError("conflict", "That transaction has already ended.");

  await scope.db.heldTransaction.deleteMany({ where: { id } });
  const transaction = databaseOf(scope, environment).server.attach({ id: row.typedbId, address: row.address });
  if (!commit) return transaction.close();
  await transaction.commit().catch((error) => {
    if (isTypeDBError(error, "transaction-closed")) throw new WorkspaceError("conflict", ENDED);
    if (!isTypeDBError(error, "refused")) throw error;
    throw new WorkspaceError("invalid", `The commit was refused, and nothing changed. ${rootCause(error)}`);
  });
  await audit(scope.db, scope, "data.write", `committed a transaction in ${environment.name}`);
}
