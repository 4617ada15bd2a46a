import type { Branch } from "@typeloom/db";
import type { ProjectContext, ProjectScope } from "../access/scopes.ts";
import { findBranch } from "../branches/find.ts";
import { recordDeployment } from "../deployments/record-deployment.ts";
import { WorkspaceError } from "../platform/errors.ts";
import { announce } from "../platform/project-events.ts";
import { type Transaction, transact } from "../platform/transact.ts";
import { provisionEnvironment } from "./provision.ts";
import { releaseDatabases } from "./release.ts";

export async function openPreview(
  tx: Transaction,
  context: ProjectContext,
  branch: Branch,
  { seed }: { seed: boolean },
): Promise<void> {
  const preview = await provisionEnvironment(
    tx,
    context,
    { name: `preview/${branch.name}`, branchId: branch.id },
    "preview",
  );
  const head = branch.headId && (await tx.db.version.findUnique({ where: { id: branch.headId } }));
  if (head) await recordDeployment(tx, context, preview, head, { origin: "preview", automatic: true, seed });
}

/** Throws the preview's database away, and builds a new one at the branch's head. */
export function resetPreview(scope: ProjectScope, branchId: string, seed: boolean): Promise<void> {
  return transact(scope, async (tx) => {
    const branch = await findBranch(scope, branchId, tx.db);
    if (branch.isDefault) throw new WorkspaceError("conflict", "The default branch has environments, not a preview.");
    await releaseDatabases(tx, scope.teamId, { branchId });
    await tx.db.environment.deleteMany({ where: { branchId } });
    await openPreview(tx, scope, branch, { seed });
    await announce(tx.db, scope.projectId);
  });
}
