import { randomUUID } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import { notPermitted } from "../auth/users.ts";
import type { Limits } from "../limits.ts";
import type { Databases } from "./databases.ts";
import { Transaction, type TransactionType } from "./transaction.ts";

export interface OpenRequest {
  readonly owner: string;
  readonly databaseName: string;
  readonly type: TransactionType;
  readonly lockTimeoutMilliseconds: number;
  readonly timeoutMilliseconds: number;
}

/** The open transactions of a sandbox. Each belongs to the user who opened it. */
export class Transactions {
  private readonly byId = new Map<string, { readonly owner: string; readonly transaction: Transaction }>();

  constructor(
    private readonly databases: Databases,
    private readonly limits: Limits,
  ) {}

  async open(request: OpenRequest): Promise<{ id: string; transaction: Transaction }> {
    const { owner, type, timeoutMilliseconds } = request;
    const { database, release } = await this.databases.lease(request.databaseName, 400);
    try {
      const unlock = type === "read" ? undefined : await database.lock.acquire(type, request.lockTimeoutMilliseconds);
      const id = randomUUID();
      const onEnd = () => {
        this.byId.delete(id);
        unlock?.();
        release();
      };
      const transaction = new Transaction({ type, database, limits: this.limits, timeoutMilliseconds, onEnd });
      this.byId.set(id, { owner, transaction });
      return { id, transaction };
    } catch (error) {
      release();
      throw error;
    }
  }

  find(id: string, caller: string): Transaction | undefined {
    const entry = this.byId.get(id);
    if (entry && entry.owner !== caller) throw notPermitted();
    return entry?.transaction;
  }

  closeAll(username: string): void {
    for (const { owner, transaction } of this.byId.values()) if (owner === username) transaction.close();
  }

  /** Closes every transaction, those that get a lock as a result included, and waits for the commits under way. */
  async shutDown(): Promise<void> {
    while (this.byId.size > 0) {
      for (const { transaction } of this.byId.values()) transaction.close();
      await setTimeout(1);
    }
  }
}
