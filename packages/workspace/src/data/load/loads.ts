import { randomInt } from "node:crypto";
import { z } from "zod";
import type { ProjectScope } from "../../access/scopes.ts";
import { audit } from "../../audit/record.ts";
import { findEnvironment } from "../../environments/open.ts";
import { enqueue } from "../../jobs/enqueue.ts";
import { getJob } from "../../jobs/read.ts";
import { found, WorkspaceError } from "../../platform/errors.ts";
import { id, line } from "../../platform/inputs.ts";
import { fromJson } from "../../platform/json.ts";
import { announce } from "../../platform/project-events.ts";
import { transact } from "../../platform/transact.ts";
import { openTarget, requireWriter } from "../../playground/target.ts";
import type { CsvOptions } from "../csv/options.ts";
import { MAX_UPLOAD_BYTES, TOO_LARGE } from "./limits.ts";
import { previewCsv, readUpload } from "./preview.ts";
import type { LoadReport, LoadSource } from "./report.ts";

const KEPT = 20;

export const uploadInput = z.object({
  environmentId: id,
  name: line("a file name", 255),
  base64: z.string().max(Math.ceil(MAX_UPLOAD_BYTES / 3) * 4, TOO_LARGE),
});

/** Keeps a file until it is loaded. An environment keeps only its latest uploads and reports. */
export async function uploadFile(scope: ProjectScope, { environmentId, name, base64 }: z.infer<typeof uploadInput>) {
  const { db } = scope;
  requireWriter(scope, await findEnvironment(scope, environmentId));
  const content = new Uint8Array(Buffer.from(base64, "base64"));
  const { id } = await db.dataLoad.create({ data: { environmentId, name, content }, select: { id: true } });
  const old = await db.dataLoad.findMany({
    where: { environmentId },
    orderBy: { createdAt: "desc" },
    skip: KEPT,
    select: { id: true },
  });
  const busy = await underWay(scope, old);
  const unneeded = old.map(({ id }) => id).filter((id) => !busy.has(id));
  await db.dataLoad.deleteMany({ where: { id: { in: unneeded } } });
  return { loadId: id };
}

/** For someone who may write to its environment. */
export async function findUpload(scope: ProjectScope, loadId: string) {
  const where = { id: loadId, environment: { projectId: scope.projectId } };
  const load = found(await scope.db.dataLoad.findFirst({ where, include: { environment: true } }), "upload");
  requireWriter(scope, load.environment);
  return load;
}

export async function previewUpload(scope: ProjectScope, loadId: string, options: Partial<CsvOptions>) {
  const { content, environmentId } = await findUpload(scope, loadId);
  return previewCsv((await openTarget(scope, environmentId)).schema, content, options);
}

export async function startLoad(scope: ProjectScope, loadId: string, source: LoadSource): Promise<void> {
  const { name, content, environment, jobId: started } = await findUpload(scope, loadId);
  const twice = new WorkspaceError("conflict", `${name} has been loaded already.`);
  if (started) throw twice;
  if (source.kind === "csv") readUpload(await openTarget(scope, environment.id), content, source.options);
  await transact(scope, async (tx) => {
    // Sharing the environment's key with its deploys keeps the schema still while the load runs.
    const jobId = await enqueue(
      tx,
      scope,
      "load",
      { loadId, source },
      { subjectId: loadId, serialKey: environment.id },
    );
    const { count } = await tx.db.dataLoad.updateMany({ where: { id: loadId, jobId: null }, data: { jobId } });
    if (count === 0) throw twice;
    await audit(tx.db, scope, "data.load", `started loading ${name} into ${environment.name}`);
    await announce(tx.db, scope.projectId);
  });
}

export async function startSample(scope: ProjectScope, environmentId: string, perType: number) {
  const { loadId } = await uploadFile(scope, { environmentId, name: "Sample data", base64: "" });
  await startLoad(scope, loadId, { kind: "sample", perType, seed: randomInt(2 ** 31) });
  return { loadId };
}

/** The report comes only once the job has ended, since it can be large. */
export async function getLoad(scope: ProjectScope, loadId: string) {
  const where = { id: loadId, environment: { projectId: scope.projectId } };
  const load = found(await scope.db.dataLoad.findFirst({ where, omit: { content: true } }), "load");
  const { name, jobId, cancelledBy, report } = load;
  const job = await getJob(scope, found(jobId, "load"));
  return { name, job, cancelledBy, report: job.finishedAt ? fromJson<LoadReport>(report) : null };
}

/** Newest first. */
export async function listLoads(scope: ProjectScope, environmentId: string) {
  await findEnvironment(scope, environmentId);
  const where = { environmentId, jobId: { not: null } };
  const select = { id: true, name: true, createdAt: true };
  const loads = await scope.db.dataLoad.findMany({ where, orderBy: { createdAt: "desc" }, take: 5, select });
  const busy = await underWay(scope, loads);
  return loads.map((load) => ({ ...load, ended: !busy.has(load.id) }));
}

async function underWay({ db }: ProjectScope, loads: readonly { id: string }[]): Promise<Set<string | null>> {
  const where = { subjectId: { in: loads.map(({ id }) => id) }, finishedAt: null };
  const jobs = await db.job.findMany({ where, select: { subjectId: true } });
  return new Set(jobs.map(({ subjectId }) => subjectId));
}
