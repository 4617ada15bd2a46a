import type { ProjectTree } from "@typeloom/model";
import { z } from "zod";
import type { ProjectContext, ProjectScope } from "../access/scopes.ts";
import { audit } from "../audit/record.ts";
import { editDraftTree } from "../drafts/store.ts";
import { openPreview } from "../environments/previews.ts";
import { releaseDatabases } from "../environments/release.ts";
import { WorkspaceError, whenTaken } from "../platform/errors.ts";
import { announce } from "../platform/project-events.ts";
import { type Transaction, transact } from "../platform/transact.ts";
import { loadTreeOf } from "../versions/trees.ts";
import { findBranch, findDefaultBranch } from "./find.ts";

const MOST_BRANCHES = 50;

/** Also a valid name for a git branch. */
export const branchName = z
  .string()
  .trim()
  .max(100, "Keep the branch name to 100 characters.")
  .regex(
    /^[\p{L}\p{N}_][\p{L}\p{N}_+@-]*([./][\p{L}\p{N}_+@-]+)*(?<!\.lock)$/u,
    "A branch name holds letters, digits, - and _, with single dots or slashes between them.",
  );

/** Starts from the default branch's head, with a preview database. */
export function createBranch(
  scope: ProjectScope,
  name: string,
  edit: (tree: ProjectTree) => ProjectTree = (tree) => tree,
) {
  const { projectId } = scope;
  return transact(scope, async (tx) => {
    const { db } = tx;
    if ((await db.branch.count({ where: { projectId } })) >= MOST_BRANCHES) {
      throw new WorkspaceError("conflict", `A project has at most ${MOST_BRANCHES} branches. Delete one first.`);
    }
    const { headId } = await findDefaultBranch(scope, db);
    const branch = await db.branch.create({ data: { projectId, name, headId } });
    const tree = await loadTreeOf(db, headId);
    await editDraftTree(db, branch.id, () => edit(tree));
    await openPreview(tx, scope, branch, { seed: true });
    await audit(db, scope, "branch.create", `created the branch ${name}`);
    await announce(db, projectId);
    return { id: branch.id, name };
  }).catch(whenTaken(`There is already a branch called ${name}.`));
}

export function deleteBranch(scope: ProjectScope, branchId: string): Promise<void> {
  return transact(scope, (tx) => removeBranch(tx, scope, branchId));
}

/** Its versions stay in the history. Its draft and its preview database go. */
export async function removeBranch(tx: Transaction, context: ProjectContext, branchId: string): Promise<void> {
  const { db } = tx;
  const branch = await findBranch(context, branchId, db);
  if (branch.isDefault) throw new WorkspaceError("conflict", "The default branch cannot be deleted.");
  if (await db.changeRequest.count({ where: { branchId, status: "open" } })) {
    throw new WorkspaceError("conflict", `${branch.name} has an open change request. Merge or close that first.`);
  }
  await releaseDatabases(tx, context.teamId, { branchId });
  await db.branch.delete({ where: { id: branchId } });
  await audit(db, context, "branch.delete", `deleted the branch ${branch.name}`);
  await announce(db, context.projectId);
}
