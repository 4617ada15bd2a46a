import type { Branch, Version } from "@typeloom/db";
import type { ProjectContext } from "../access/scopes.ts";
import { recordDeployment } from "../deployments/record-deployment.ts";
import type { Transaction } from "../platform/transact.ts";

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
}
