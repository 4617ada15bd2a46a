import { TARGETS, type Target } from "@typeloom/codegen";
import type { Version } from "@typeloom/db";
import type { ProjectScope } from "../access/scopes.ts";
import { findDefaultBranch } from "../branches/find.ts";
import { enqueue } from "../jobs/enqueue.ts";
import { awaitJob } from "../jobs/read.ts";
import { found, WorkspaceError } from "../platform/errors.ts";
import { serial } from "../platform/inputs.ts";
import { transact } from "../platform/transact.ts";
import { findVersion } from "../versions/read.ts";
import { loadTree } from "../versions/trees.ts";
import { zipFiles, zipToTarball } from "./archives.ts";
import { bundleKey } from "./build.ts";

const WAIT_MS = 120_000;

export interface Download {
  readonly fileName: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

const projectName = async ({ db, projectId }: ProjectScope) =>
  (await db.project.findUniqueOrThrow({ where: { id: projectId } })).name;

/** `reference` is a version's number, an environment's name, or `latest` for the head of the default branch. */
async function resolveVersion(scope: ProjectScope, reference: string): Promise<Version> {
  const { db, projectId } = scope;
  if (/^\d+$/.test(reference)) return findVersion(scope, found(serial.safeParse(Number(reference)).data, "version"));
  if (reference === "latest") return findVersion(scope, found((await findDefaultBranch(scope)).head, "version").number);
  const environments = await db.environment.findMany({
    where: { projectId },
    select: { name: true, version: { select: { number: true } } },
  });
  return findVersion(scope, found(environments.find(({ name }) => name === reference)?.version, "version").number);
}

export async function listBundles(scope: ProjectScope, number: number) {
  const [version, name] = await Promise.all([findVersion(scope, number), projectName(scope)]);
  const keys = TARGETS.map((target) => bundleKey(version, name, target));
  const rows = await scope.db.bundle.findMany({
    where: { projectId: scope.projectId, key: { in: keys } },
    omit: { zip: true },
  });
  return TARGETS.map((target, index) => {
    const row = rows.find(({ key }) => key === keys[index]);
    return { target, built: row ? { name: row.name, size: row.size, fileCount: row.fileCount } : null };
  });
}

export async function buildBundle(scope: ProjectScope, number: number, target: Target): Promise<{ jobId: string }> {
  const { id: versionId } = await findVersion(scope, number);
  const options = { subjectId: versionId, serialKey: versionId };
  return { jobId: await transact(scope, (tx) => enqueue(tx, scope, "bundle", { versionId, target }, options)) };
}

/** Waits for a worker to build the bundle if none has yet. */
export async function downloadBundle(
  scope: ProjectScope,
  reference: string,
  target: Target,
  format: "zip" | "tgz",
): Promise<Download> {
  const version = await resolveVersion(scope, reference);
  const key = bundleKey(version, await projectName(scope), target);
  const read = () => scope.db.bundle.findUnique({ where: { projectId_key: { projectId: scope.projectId, key } } });
  let bundle = await read();
  if (!bundle) {
    const { jobId } = await buildBundle(scope, version.number, target);
    const job = await awaitJob(scope, jobId, AbortSignal.timeout(WAIT_MS));
    if (job.status === "failed") throw new WorkspaceError("invalid", job.error ?? "The bundle could not be built.");
    bundle = await read();
  }
  if (!bundle) throw new WorkspaceError("unavailable", "The bundle is still being built. Try again in a moment.");
  return {
    fileName: `${bundle.name}-${target}-${version.number}.${format}`,
    bytes: format === "zip" ? bundle.zip : await zipToTarball(bundle.zip),
  };
}

export async function downloadSource(scope: ProjectScope, reference: string): Promise<Download> {
  const version = await resolveVersion(scope, reference);
  return {
    fileName: `${await projectName(scope)}-${version.number}.zip`,
    bytes: zipFiles(await loadTree(scope.db, version)),
  };
}
