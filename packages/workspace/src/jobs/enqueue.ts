import { toJson } from "../platform/json.ts";
import type { Transaction } from "../platform/transact.ts";
import { JOBS, type JobKind, type JobPayload } from "./contracts.ts";

export interface JobOwner {
  readonly teamId: string;
  /** Left out for a job that must outlive its project. */
  readonly projectId?: string;
  readonly actor?: { readonly id: string | null; readonly name: string };
}

export interface JobOptions {
  /** The row that the job works on, by which pages find it. */
  readonly subjectId?: string;
  /** Jobs that share a key run one at a time, in order. */
  readonly serialKey?: string;
}

/** Records a job in the caller's transaction, so the work is accepted exactly when the change that needs it is. */
export async function enqueue<K extends JobKind>(
  tx: Transaction,
  { teamId, projectId, actor }: JobOwner,
  kind: K,
  payload: JobPayload<K>,
  options: JobOptions = {},
): Promise<string> {
  const { lane } = JOBS[kind];
  const { id } = await tx.db.job.create({
    data: {
      teamId,
      projectId,
      actorId: actor?.id,
      actorName: actor?.name,
      kind,
      lane,
      payload: toJson(payload) as object,
      ...options,
    },
    select: { id: true },
  });
  tx.afterCommit(({ queue }) => queue.send(lane, id));
  return id;
}

/** Ends a job that is waiting, with `reason` as its error. False when a worker has it, or it has ended. */
export async function withdraw({ db }: Transaction, jobId: string, reason: string): Promise<boolean> {
  const { count } = await db.job.updateMany({
    where: { id: jobId, status: "queued" },
    data: { status: "failed", error: reason, finishedAt: new Date() },
  });
  return count > 0;
}
