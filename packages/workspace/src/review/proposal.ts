import type { ChangeRequest, Queryable } from "@typeloom/db";
import { type MergeConflict, mergeTrees, type ProjectTree, type Resolutions } from "@typeloom/model";
import type { ProjectContext } from "../access/scopes.ts";
import { findBranch, findDefaultBranch } from "../branches/find.ts";
import { found, WorkspaceError } from "../platform/errors.ts";
import { loadTreeOf } from "../versions/trees.ts";
import { ancestryOf, mergeBase } from "./merge-base.ts";

export async function findRequest(
  context: ProjectContext,
  number: number,
  db: Queryable = context.db,
): Promise<ChangeRequest> {
  return found(
    await db.changeRequest.findUnique({ where: { projectId_number: { projectId: context.projectId, number } } }),
    "change request",
  );
}

/** The two branches of an open request. `heads` names this state of both, so that later steps can insist on it. */
export async function findBranches(context: ProjectContext, request: ChangeRequest, db: Queryable = context.db) {
  if (request.status !== "open" || !request.branchId)
    throw new WorkspaceError("conflict", `Change request ${request.number} is ${request.status}.`);
  const source = await findBranch(context, request.branchId, db);
  const target = await findDefaultBranch(context, db);
  return { source, target, heads: `${source.headId}:${target.headId}` };
}

export type Branches = Awaited<ReturnType<typeof findBranches>>;

export function requireHeads(branches: Branches, seen: string): void {
  if (branches.heads !== seen)
    throw new WorkspaceError("conflict", "A new version was saved since you opened this page. Read the changes again.");
}

export interface Proposal {
  /** The default branch now, and as it would be after the merge. */
  readonly before: ProjectTree;
  readonly after: ProjectTree;
  /** The request's branch is "ours", and stands in until a conflict is settled. */
  readonly conflicts: readonly MergeConflict[];
}

export async function propose(
  db: Queryable,
  { source, target }: Branches,
  resolutions: Resolutions = {},
): Promise<Proposal> {
  const baseId = await mergeBase(ancestryOf(db, source.projectId), source.headId ?? "", target.headId ?? "");
  const ours = await loadTreeOf(db, source.headId);
  const before = await loadTreeOf(db, target.headId);
  if (baseId === target.headId) return { before, after: ours, conflicts: [] };
  const { tree, conflicts } = mergeTrees(await loadTreeOf(db, baseId), ours, before, resolutions);
  return { before, after: tree, conflicts };
}
