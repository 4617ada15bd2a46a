import { Prisma } from "@typeloom/db";
import type { Workspace } from "../platform/workspace.ts";
import type { Lane } from "./contracts.ts";

/**
 * Sends the next due jobs of one team, or of every team, to the queue. This starts the jobs that had to wait their
 * turn, and recovers those that the queue or a worker lost. A job sent twice is still claimed once.
 */
export async function dispatchDue({ db, queue, settings }: Workspace, teamId?: string): Promise<void> {
  const jobs = await db.$queryRaw<{ id: string; lane: Lane }[]>`
    SELECT id, lane FROM (
      SELECT id, lane, row_number() OVER (PARTITION BY "teamId", lane ORDER BY seq) AS place
      FROM "Job" job
      WHERE status IN ('queued', 'running') AND "dueAt" <= ${new Date()}
        ${teamId ? Prisma.sql`AND "teamId" = ${teamId}` : Prisma.empty}
        AND NOT EXISTS (
          SELECT FROM "Job" earlier
          WHERE earlier."serialKey" = job."serialKey" AND earlier.seq < job.seq AND earlier.status IN ('queued', 'running')
        )
    ) ranked
    WHERE place <= ${Math.ceil(settings.WORKER_CONCURRENCY / 2)}`;
  // The key keeps sweeps from piling up tickets behind a busy lane. It changes with time, because the queue also
  // drops a ticket whose twin a dead worker still holds.
  const period = Math.floor(Date.now() / (settings.JOB_LEASE_SECONDS * 1000));
  for (const { id, lane } of jobs) queue.send(lane, id, teamId ? undefined : `${id}-${period}`);
}
