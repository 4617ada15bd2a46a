import type { Queryable, Version } from "@typeloom/db";
import type { ProjectContext } from "../access/scopes.ts";
import { found, type Problem } from "../platform/errors.ts";
import { pageOf, pageQuery } from "../platform/inputs.ts";
import { fromJson } from "../platform/json.ts";
import type { ChangeCount, Comparison } from "./compare-trees.ts";
import { loadTree, loadTreeOf } from "./trees.ts";

export async function findVersion(
  context: ProjectContext,
  number: number,
  db: Queryable = context.db,
): Promise<Version> {
  return found(
    await db.version.findUnique({ where: { projectId_number: { projectId: context.projectId, number } } }),
    "version",
  );
}

const SUMMARY = {
  id: true,
  number: true,
  message: true,
  branchName: true,
  authorName: true,
  commit: true,
  status: true,
  changeCount: true,
  createdAt: true,
} as const;

export async function listVersions({ db, projectId }: ProjectContext, cursor?: number | null) {
  const rows = await db.version.findMany({ ...pageQuery({ projectId }, cursor), select: SUMMARY });
  return pageOf(rows.map((row) => ({ ...row, changeCount: fromJson<ChangeCount>(row.changeCount) })));
}

export async function getVersion({ db, projectId }: ProjectContext, number: number) {
  const row = await db.version.findUnique({
    where: { projectId_number: { projectId, number } },
    select: { ...SUMMARY, parentIds: true, diagnostics: true, comparison: true },
  });
  const { parentIds, diagnostics, comparison, changeCount, ...version } = found(row, "version");
  const parent = await db.version.findFirst({ where: { id: { in: parentIds.slice(0, 1) } }, select: { number: true } });
  return {
    ...version,
    parentNumber: parent?.number ?? null,
    problems: fromJson<Problem[]>(diagnostics) ?? [],
    comparison: fromJson<Comparison>(comparison),
    changeCount: fromJson<ChangeCount>(changeCount),
  };
}

export async function getVersionTree(context: ProjectContext, number: number) {
  return loadTree(context.db, await findVersion(context, number));
}

export function loadParentTree(db: Queryable, version: Version) {
  return loadTreeOf(db, version.parentIds[0]);
}
