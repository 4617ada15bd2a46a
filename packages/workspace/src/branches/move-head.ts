import type { Branch, Version } from "@typeloom/db";
import { mergeTrees, type ProjectTree } from "@typeloom/model";
import type { ProjectContext } from "../access/scopes.ts";
import { recordDeployment } from "../deployments/record-deployment.ts";
import { editDraftTree } from "../drafts/store.ts";
import type { Transaction } from "../platform/transact.ts";
import { enqueueChecks } from "../review/checks.ts";
import { hashTree, loadTreeOf } from "../versions/trees.ts";

/** Points the branch at a version, and brings along what follows its head. The caller holds the branch's lock. */
export async function moveHead(
  tx: Transaction,
  context: ProjectContext,
  branch: Branch,
  version: Version,
): Promise<void> {
  const { preview } = await tx.db.branch.update({
    where: { id: branch.id },
    data: { headId: version.id },
    include: { preview: true },
  });
  if (preview) await recordDeployment(tx, context, preview, version, { origin: "preview", automatic: true });
  const affected = {
    projectId: context.projectId,
    status: "open" as const,
    branchId: branch.isDefault ? undefined : branch.id,
  };
  for (const { id } of await tx.db.changeRequest.findMany({ where: affected, select: { id: true } }))
    await enqueueChecks(tx, context, id);
}

/** Moves the head to a version that was not made from the draft. Unsaved edits are carried over, and win conflicts. */
export async function moveHeadAndDraft(
  tx: Transaction,
  context: ProjectContext,
  branch: Branch,
  version: Version,
  tree: ProjectTree,
): Promise<void> {
  const base = await loadTreeOf(tx.db, branch.headId);
  await editDraftTree(tx.db, branch.id, (draft) =>
    hashTree(draft) === hashTree(base) ? tree : mergeTrees(base, draft, tree).tree,
  );
  await moveHead(tx, context, branch, version);
}
