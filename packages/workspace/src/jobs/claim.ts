import type { Job } from "@typeloom/db";
import { lock, transact } from "../platform/transact.ts";
import type { Workspace } from "../platform/workspace.ts";

export function leaseEnd({ settings }: Workspace): Date {
  return new Date(Date.now() + settings.JOB_LEASE_SECONDS * 1000);
}

/** Jobs that are waiting to start, or whose worker has gone silent. */
export function due() {
  return { status: { in: ["queued" as const, "running" as const] }, dueAt: { lte: new Date() } };
}

/**
 * Takes a job for this worker, or returns null when it is done, taken, behind an earlier job with its serial key,
 * or its team already fills its share of the lane. Every later write is fenced by the attempt number taken here.
 */
export async function claim(workspace: Workspace, jobId: string): Promise<Job | null> {
  const waiting = await workspace.db.job.findFirst({ where: { id: jobId, ...due() } });
  if (!waiting) return null;
  const { teamId, lane, serialKey, seq } = waiting;
  const share = Math.ceil(workspace.settings.WORKER_CONCURRENCY / 2);

  return transact(workspace, async ({ db }) => {
    await lock(db, `jobs:${teamId}`);
    const active = { status: "running" as const, dueAt: { gt: new Date() } };
    if ((await db.job.count({ where: { teamId, lane, ...active } })) >= share) return null;
    if (serialKey) {
      // A transaction that took an earlier number may commit later, so a running job blocks whatever its number.
      const earlier = { seq: { lt: seq }, status: { in: ["queued" as const, "running" as const] } };
      if (await db.job.count({ where: { serialKey, OR: [earlier, active] } })) return null;
    }
    const [job] = await db.job.updateManyAndReturn({
      where: { id: jobId, ...due() },
      data: { status: "running", attempts: { increment: 1 }, dueAt: leaseEnd(workspace) },
    });
    return job ?? null;
  });
}
