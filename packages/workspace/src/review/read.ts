import type { ProjectScope } from "../access/scopes.ts";
import { pageOf, pageQuery } from "../platform/inputs.ts";
import { fromJson } from "../platform/json.ts";
import { compareTrees } from "../versions/compare-trees.ts";
import { loadTreeOf } from "../versions/trees.ts";
import type { StoredChecks } from "./checks.ts";
import { findBranches, findRequest, type Proposal, propose } from "./proposal.ts";

export async function listRequests({ db, projectId }: ProjectScope, cursor?: number | null) {
  const select = {
    number: true,
    title: true,
    status: true,
    branchId: true,
    branchName: true,
    authorName: true,
    createdAt: true,
  } as const;
  return pageOf(await db.changeRequest.findMany({ ...pageQuery({ projectId }, cursor), select }));
}

export async function getRequest(scope: ProjectScope, number: number) {
  const { db } = scope;
  const row = await findRequest(scope, number);
  const { checks, beforeId, afterId, ...request } = row;
  const branches = row.status === "open" ? await findBranches(scope, row) : undefined;
  const stored = fromJson<StoredChecks>(checks);
  const comments = await db.comment.findMany({ where: { changeRequestId: row.id }, orderBy: { createdAt: "asc" } });
  const merged =
    row.status === "merged" && afterId
      ? await db.version.findUnique({ where: { id: afterId }, select: { number: true } })
      : null;
  return {
    ...request,
    heads: branches?.heads ?? `${afterId}:${beforeId}`,
    /** Null while they are running. */
    checks: stored && (!branches || stored.heads === branches.heads) ? stored.results : null,
    comments: comments.map(({ approvesId, ...comment }) => ({
      ...comment,
      approval:
        approvesId && (!branches || approvesId === branches.source.headId ? ("current" as const) : ("lapsed" as const)),
    })),
    mergedNumber: merged?.number ?? null,
  };
}

/** What the request does to the default branch. It only changes when the request's `heads` do. */
export async function getRequestDiff(scope: ProjectScope, number: number) {
  const { db } = scope;
  const request = await findRequest(scope, number);
  const proposal: Proposal =
    request.status === "open"
      ? await propose(db, await findBranches(scope, request))
      : { before: await loadTreeOf(db, request.beforeId), after: await loadTreeOf(db, request.afterId), conflicts: [] };
  return { ...proposal, ...compareTrees(proposal.before, proposal.after) };
}
