import type { MergeConflict, Resolutions } from "@typeloom/model";
import type { ProjectScope } from "../access/scopes.ts";
import { audit } from "../audit/record.ts";
import { removeBranch } from "../branches/branches.ts";
import { moveHeadAndDraft } from "../branches/move-head.ts";
import { lockBranch, readDraftTree } from "../drafts/store.ts";
import { WorkspaceError } from "../platform/errors.ts";
import { type Transaction, transact } from "../platform/transact.ts";
import { checkTree } from "../versions/check-tree.ts";
import { recordVersion } from "../versions/record-version.ts";
import { missingMigration } from "../versions/save.ts";
import { hashTree } from "../versions/trees.ts";
import { findBranches, findRequest, propose, requireHeads } from "./proposal.ts";

/** Holds both branches still, and makes sure that they are as the person saw them. */
async function lockAsSeen({ db }: Transaction, scope: ProjectScope, number: number, heads: string) {
  const { source, target } = await findBranches(scope, await findRequest(scope, number, db), db);
  await lockBranch(db, target.id);
  await lockBranch(db, source.id);
  const request = await findRequest(scope, number, db);
  const branches = await findBranches(scope, request, db);
  requireHeads(branches, heads);
  return { request, branches };
}

/**
 * Brings the default branch into the request's branch, with a side chosen for each conflict.
 * One choice can raise another conflict: then nothing is saved, and those are returned.
 */
export function settleConflicts(
  scope: ProjectScope,
  number: number,
  heads: string,
  resolutions: Resolutions,
): Promise<readonly MergeConflict[]> {
  return transact(scope, async (tx) => {
    const { branches } = await lockAsSeen(tx, scope, number, heads);
    const { source, target } = branches;
    const { after, conflicts } = await propose(tx.db, branches, resolutions);
    if (conflicts.length > 0) return conflicts;
    const message = `Merge ${target.name} into ${source.name}`;
    // Only one side's new migration files survive a conflict, so the other side's change needs its file again.
    const tree = { ...after, ...missingMigration(after, message) };
    const version = await recordVersion(tx, scope, {
      tree,
      message,
      branchName: source.name,
      parentIds: [source.headId, target.headId],
    });
    await moveHeadAndDraft(tx, scope, source, version, tree);
    return [];
  });
}

/** The branch is deleted, unless its draft holds work that was never saved. */
export function mergeRequest(scope: ProjectScope, number: number, heads: string) {
  return transact(scope, async (tx) => {
    const { db } = tx;
    const { request, branches } = await lockAsSeen(tx, scope, number, heads);
    const { source, target } = branches;
    const { after: tree, conflicts } = await propose(db, branches);
    if (conflicts.length > 0) throw new WorkspaceError("conflict", "Settle the conflicts first.");
    const errors = checkTree(tree).problems.filter(({ severity }) => severity === "error");
    if (errors.length > 0)
      throw new WorkspaceError("invalid", `The merge would leave ${target.name} with errors.`, errors);

    const message = `${request.title} (#${number})`;
    const version = await recordVersion(tx, scope, {
      tree,
      message,
      branchName: target.name,
      parentIds: [target.headId, source.headId],
    });
    await db.changeRequest.update({
      where: { id: request.id },
      data: { status: "merged", beforeId: target.headId, afterId: version.id },
    });
    await moveHeadAndDraft(tx, scope, target, version, tree);
    await audit(db, scope, "request.merge", `merged change request ${number} as version ${version.number}`);
    if (hashTree(await readDraftTree(db, source.id)) === source.head?.treeHash)
      await removeBranch(tx, scope, source.id);
    return { versionNumber: version.number };
  });
}
