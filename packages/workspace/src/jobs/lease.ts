import type { Job } from "@typeloom/db";
import { announce } from "../platform/project-events.ts";
import type { Workspace } from "../platform/workspace.ts";
import { leaseEnd } from "./claim.ts";

const WRITE_EVERY_MS = 200;
const LOG_LINES = 500;
const LINE_LENGTH = 1000;

/** Keeps a claimed job ours while it runs, and writes its progress a few times a second at most. */
export function holdLease(workspace: Workspace, job: Job) {
  const { db, log, settings } = workspace;
  const lost = new AbortController();
  const state = { progress: job.progress, log: job.log };
  let changed = true;
  let writtenAt = 0;
  let writing: Promise<void> | undefined;

  async function write(): Promise<void> {
    const announced = changed;
    changed = false;
    writtenAt = Date.now();
    const { count } = await db.job.updateMany({
      where: { id: job.id, attempts: job.attempts, status: "running" },
      data: { ...state, dueAt: leaseEnd(workspace) },
    });
    if (count === 0) lost.abort(new Error("The job was taken over or removed."));
    else if (announced && job.projectId) await announce(db, job.projectId, { kind: "job", jobId: job.id });
  }

  const timer = setInterval(() => {
    if (writing || !(changed || Date.now() - writtenAt > (settings.JOB_LEASE_SECONDS * 1000) / 4)) return;
    writing = write()
      .catch((error) => log.warn({ err: error }, "could not renew a job's lease"))
      .finally(() => {
        writing = undefined;
      });
  }, WRITE_EVERY_MS);

  return {
    signal: lost.signal,
    report(progress: number, line?: string): void {
      state.progress = Math.min(1, Math.max(0, progress || 0));
      if (line) state.log = [...state.log.slice(1 - LOG_LINES), storable(line.slice(0, LINE_LENGTH))];
      changed = true;
    },
    /** Returns the last progress and log, for the write that ends the attempt. */
    async release() {
      clearInterval(timer);
      await writing;
      return state;
    },
  };
}

export function storable(text: string): string {
  return text.replaceAll("\0", "\uFFFD");
}
