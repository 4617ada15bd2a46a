import type { Queryable } from "@typeloom/db";
import type { Workspace } from "./workspace.ts";

export interface Transaction {
  readonly db: Queryable;
  /** Runs once the transaction has committed, and not at all if it fails. */
  afterCommit(action: (workspace: Workspace) => void): void;
}

export async function transact<T>(workspace: Workspace, work: (tx: Transaction) => Promise<T>): Promise<T> {
  const actions: ((workspace: Workspace) => void)[] = [];
  const result = await workspace.db.$transaction((db) => work({ db, afterCommit: (action) => actions.push(action) }));
  for (const action of actions) action(workspace);
  return result;
}

/** Holds off every other transaction that locks the same key, until this one ends. */
export async function lock(db: Queryable, key: string): Promise<void> {
  await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${key}, 0))`;
}
