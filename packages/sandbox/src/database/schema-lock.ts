import { SandboxError } from "../errors.ts";
import { startTimer } from "../runtime/timer.ts";

type Holder = "write" | "schema";

interface Waiter {
  readonly holder: Holder;
  grant(): void;
}

/** Admits any number of write transactions or one schema transaction, in order of arrival. */
export class SchemaLock {
  private readonly held = { write: 0, schema: 0 };
  private readonly queue = new Set<Waiter>();

  /** Resolves to the function that releases the lock. */
  acquire(holder: Holder, timeoutMilliseconds: number): Promise<() => void> {
    return new Promise((resolve, reject) => {
      const timer = startTimer(timeoutMilliseconds, () => {
        this.queue.delete(waiter);
        const obstacle = this.held.schema > 0 || holder === "write" ? "a schema transaction" : "write transactions";
        reject(new SandboxError("TXN1", `Waited ${timeoutMilliseconds} ms for ${obstacle} on this database to end.`));
        this.admit();
      });
      const waiter: Waiter = {
        holder,
        grant: () => {
          clearTimeout(timer);
          resolve(() => this.release(holder));
        },
      };
      this.queue.add(waiter);
      this.admit();
    });
  }

  private release(holder: Holder): void {
    this.held[holder]--;
    this.admit();
  }

  private admit(): void {
    for (const waiter of this.queue) {
      if (this.held.schema > 0 || (waiter.holder === "schema" && this.held.write > 0)) return;
      this.queue.delete(waiter);
      this.held[waiter.holder]++;
      waiter.grant();
    }
  }
}
