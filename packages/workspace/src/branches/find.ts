import type { Queryable } from "@typeloom/db";
import type { ProjectContext } from "../access/scopes.ts";
import { found } from "../platform/errors.ts";

const include = { head: { select: { id: true, number: true, treeHash: true } } };

export async function findBranch(context: ProjectContext, branchId: string, db: Queryable = context.db) {
  return found(await db.branch.findFirst({ where: { id: branchId, projectId: context.projectId }, include }), "branch");
}

export async function findDefaultBranch(context: ProjectContext, db: Queryable = context.db) {
  return found(
    await db.branch.findFirst({ where: { projectId: context.projectId, isDefault: true }, include }),
    "branch",
  );
}
