import type { ProjectContext } from "../access/scopes.ts";
import type { Transaction } from "../platform/transact.ts";
import type { JobKind, JobPayload } from "./contracts.ts";

export interface JobContext extends ProjectContext {
  readonly jobId: string;
  /** 1 on the first run. A job runs again when its worker dies, so handlers must be safe to repeat. */
  readonly attempt: number;
  /** Aborts when another worker has taken the job over. */
  readonly signal: AbortSignal;
  /** Shows progress, from 0 to 1, and adds a line to the job's log. Cheap enough to call in a loop. */
  report(progress: number, line?: string): void;
}

export interface JobHandler<K extends JobKind> {
  /** What it returns is stored as the job's result. An `unavailable` error or a fault of ours is tried again. */
  run(context: JobContext, payload: JobPayload<K>): Promise<unknown>;
  /** Runs in the transaction that marks the job as failed for good. */
  failed?(tx: Transaction, payload: JobPayload<K>, message: string): Promise<void>;
}

export type JobHandlers = { readonly [K in JobKind]: JobHandler<K> };
