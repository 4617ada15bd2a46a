import { setTimeout as sleep } from "node:timers/promises";
import { scheduleDriftChecks } from "../environments/drift.ts";
import { LANES } from "../jobs/contracts.ts";
import { dispatchDue } from "../jobs/dispatch.ts";
import type { JobHandlers } from "../jobs/handler.ts";
import { runJob } from "../jobs/run-job.ts";
import { removeExpired } from "../operations/remove-expired.ts";
import type { Workspace } from "../platform/workspace.ts";
import { HANDLERS } from "./handlers.ts";

interface Chore {
  readonly everyMs: number;
  run(workspace: Workspace): Promise<void>;
}

/** Every worker does these, so each must be safe to do twice at once. */
const CHORES: readonly Chore[] = [
  { everyMs: 2_000, run: dispatchDue },
  { everyMs: 10_000, run: scheduleDriftChecks },
  { everyMs: 600_000, run: removeExpired },
];

export interface RunningWorker {
  /** Takes no more jobs, and waits for those under way. */
  stop(): Promise<void>;
}

export function startWorker(workspace: Workspace, handlers: JobHandlers = HANDLERS): RunningWorker {
  const { log, queue } = workspace;
  const stopping = new AbortController();
  const { signal } = stopping;

  const consumers = LANES.map((lane) =>
    queue.consume(lane, (jobId) =>
      runJob(workspace, handlers, jobId).catch((err) => log.error({ err, jobId }, "could not record a job's progress")),
    ),
  );
  const chores = CHORES.map(async ({ everyMs, run }) => {
    while (!signal.aborted) {
      await run(workspace).catch((err) => log.warn({ err, chore: run.name }, "a chore failed"));
      await sleep(everyMs, undefined, { signal }).catch(() => {});
    }
  });

  return {
    async stop() {
      stopping.abort();
      await Promise.all([...chores, ...consumers.map((consumer) => consumer.close())]);
    },
  };
}
