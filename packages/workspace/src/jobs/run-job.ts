import type { Job } from "@typeloom/db";
import { userError } from "../platform/errors.ts";
import { toJson } from "../platform/json.ts";
import { announce } from "../platform/project-events.ts";
import { transact } from "../platform/transact.ts";
import type { Workspace } from "../platform/workspace.ts";
import { claim } from "./claim.ts";
import { isJobKind, JOBS, type JobKind, type JobPayload } from "./contracts.ts";
import { dispatchDue } from "./dispatch.ts";
import type { JobHandler, JobHandlers } from "./handler.ts";
import { holdLease, storable } from "./lease.ts";

/** Seconds before each further attempt: about two minutes in all, enough for a server to restart. */
const RETRY_DELAYS = [1, 2, 4, 8, 15, 30, 60];
/** Faults of ours rarely pass, so they get fewer attempts. */
const FAULT_ATTEMPTS = 4;

type Outcome =
  | { readonly status: "succeeded"; readonly result: unknown }
  | { readonly status: "queued"; readonly error: string; readonly dueAt: Date }
  | { readonly status: "failed"; readonly error: string };

/** Runs the job if it is this worker's to run now. */
export async function runJob(workspace: Workspace, handlers: JobHandlers, jobId: string): Promise<void> {
  const job = await claim(workspace, jobId);
  // A kind from a newer release is left for a newer worker, which gets it when the lease ends.
  if (!job || !isJobKind(job.kind)) return;
  const log = workspace.log.child({ jobId, kind: job.kind, attempt: job.attempts });
  await attempt({ ...workspace, log }, job, job.kind, handlers);
  await dispatchDue(workspace, job.teamId);
}

async function attempt<K extends JobKind>(
  workspace: Workspace,
  job: Job,
  kind: K,
  handlers: JobHandlers,
): Promise<void> {
  const handler: JobHandler<K> = handlers[kind];
  const payload = job.payload as JobPayload<K>;
  const startedAt = Date.now();
  const lease = holdLease(workspace, job);
  const context = {
    ...workspace,
    teamId: job.teamId,
    projectId: job.projectId ?? "",
    actor: { id: job.actorId, name: job.actorName ?? "Typeloom" },
    jobId: job.id,
    attempt: job.attempts,
    signal: lease.signal,
    report: lease.report,
  };

  let outcome: Outcome = { status: "failed", error: "The job was given up, because its worker kept stopping." };
  if (job.attempts <= RETRY_DELAYS.length + 1) {
    try {
      outcome = {
        status: "succeeded",
        result: await handler.run(context, JOBS[kind].payload.parse(payload) as JobPayload<K>),
      };
    } catch (error) {
      outcome = afterError(workspace, job, error);
    }
  }
  if (outcome.status === "queued") lease.report(0, `${outcome.error} Trying again.`);
  const state = await lease.release();

  await transact(workspace, async (tx) => {
    const ending =
      outcome.status === "succeeded"
        ? { status: outcome.status, result: toJson(outcome.result), progress: 1, error: null }
        : outcome;
    const { count } = await tx.db.job.updateMany({
      where: { id: job.id, attempts: job.attempts },
      data: { ...state, ...ending, finishedAt: outcome.status === "queued" ? null : new Date() },
    });
    if (count === 0) return;
    if (outcome.status === "failed") await handler.failed?.(tx, payload, outcome.error);
    if (!job.projectId) return;
    await announce(tx.db, job.projectId, { kind: "job", jobId: job.id });
    await announce(tx.db, job.projectId);
  });
  workspace.metrics.jobs.observe({ kind, status: outcome.status }, (Date.now() - startedAt) / 1000);
  workspace.log.info({ status: outcome.status, ms: Date.now() - startedAt }, "job ended");
}

function afterError({ log }: Workspace, job: Job, thrown: unknown): Outcome {
  const known = userError(thrown);
  if (!known) log.error({ err: thrown }, "job threw");
  const error = storable(
    known?.message ?? `Typeloom hit an internal error. The server's log has it under job ${job.id}.`,
  );
  const delay = RETRY_DELAYS[job.attempts - 1];
  const passing = known ? known.kind === "unavailable" : job.attempts < FAULT_ATTEMPTS;
  if (!passing || delay === undefined) return { status: "failed", error };
  return { status: "queued", error, dueAt: new Date(Date.now() + delay * 1000) };
}
