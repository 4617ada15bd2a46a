import { isTypeDBError } from "@typeloom/typedb";
import type { ProjectScope } from "../../access/scopes.ts";
import { audit } from "../../audit/record.ts";
import { withdraw } from "../../jobs/enqueue.ts";
import type { JobContext } from "../../jobs/handler.ts";
import { getJob } from "../../jobs/read.ts";
import { found, WorkspaceError } from "../../platform/errors.ts";
import { publish } from "../../platform/events.ts";
import { announce } from "../../platform/project-events.ts";
import { transact } from "../../platform/transact.ts";
import { findUpload } from "./loads.ts";

const topicOf = (loadId: string) => `load:${loadId}`;
const cancelledBy = (name: string) => `${name} cancelled the load.`;

/** A load that is waiting ends at once. One that is running is told to stop, and may finish first. */
export async function cancelLoad(scope: ProjectScope, loadId: string): Promise<void> {
  const { name, jobId, environment } = await findUpload(scope, loadId);
  const job = await getJob(scope, found(jobId, "load"));
  if (job.finishedAt) throw new WorkspaceError("conflict", `The load of ${name} has already ended.`);
  await transact(scope, async (tx) => {
    const withdrawn = await withdraw(tx, job.id, cancelledBy(scope.actor.name));
    await tx.db.dataLoad.updateMany({
      where: { id: loadId },
      data: { cancelledBy: scope.actor.name, ...(withdrawn && { content: new Uint8Array() }) },
    });
    await publish(tx.db, topicOf(loadId), null);
    await audit(tx.db, scope, "data.load", `cancelled loading ${name} into ${environment.name}`);
    await announce(tx.db, scope.projectId);
  });
}

/** Gives `work` a signal that aborts when the load is cancelled, from whichever process, or when the job is lost. */
export async function untilCancelled(
  { db, events, log, signal: lost }: JobContext,
  loadId: string,
  work: (signal: AbortSignal) => Promise<void>,
): Promise<void> {
  const [stop, done] = [new AbortController(), new AbortController()];
  lost.addEventListener("abort", () => stop.abort(lost.reason), { signal: done.signal });

  async function check(): Promise<void> {
    const load = await db.dataLoad.findUnique({ where: { id: loadId }, select: { cancelledBy: true } });
    if (load?.cancelledBy) stop.abort(new WorkspaceError("conflict", cancelledBy(load.cancelledBy)));
  }
  async function watch(): Promise<void> {
    for await (const _ of events.subscribe(topicOf(loadId), done.signal)) await check();
  }

  const watching = watch().catch((error) => log.warn({ err: error }, "stopped watching for a load's cancellation"));
  try {
    await check();
    lost.throwIfAborted();
    await work(stop.signal);
  } catch (error) {
    throw isTypeDBError(error, "aborted") && stop.signal.aborted ? stop.signal.reason : error;
  } finally {
    done.abort();
    await watching;
  }
}
