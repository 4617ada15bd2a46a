import { parseProjectConfig } from "@typeloom/codegen";
import type { Version } from "@typeloom/db";
import { CONFIG_PATH, type ProjectTree } from "@typeloom/model";
import type { ProjectContext } from "../access/scopes.ts";
import { audit } from "../audit/record.ts";
import { enqueue } from "../jobs/enqueue.ts";
import { announce } from "../platform/project-events.ts";
import type { Transaction } from "../platform/transact.ts";
import { storeTree } from "./trees.ts";

export interface NewVersion {
  readonly tree: ProjectTree;
  readonly message: string;
  readonly branchName: string;
  /** The first is the one that it is compared with. */
  readonly parentIds: readonly (string | null | undefined)[];
  readonly commit?: string;
}

/** Stores a snapshot and queues its checks. It moves no branch. */
export async function recordVersion(
  tx: Transaction,
  context: ProjectContext,
  { tree, parentIds, ...fields }: NewVersion,
): Promise<Version> {
  const { db } = tx;
  const { projectId, actor } = context;
  const { versionCount: number } = await db.project.update({
    where: { id: projectId },
    data: { versionCount: { increment: 1 } },
  });
  const version = await db.version.create({
    data: {
      ...fields,
      ...(await storeTree(db, projectId, tree)),
      projectId,
      number,
      parentIds: parentIds.flatMap((id) => id ?? []),
      authorId: actor.id,
      authorName: actor.name,
    },
  });

  const versionId = version.id;
  const inOrder = { subjectId: versionId, serialKey: versionId };
  await enqueue(tx, context, "validate", { versionId }, inOrder);
  await enqueue(tx, context, "diff", { versionId }, inOrder);
  for (const target of parseProjectConfig(tree[CONFIG_PATH]).config.targets) {
    await enqueue(tx, context, "bundle", { versionId, target }, inOrder);
  }
  await audit(db, context, "version.save", `saved version ${number} on ${fields.branchName}`);
  await announce(db, projectId);
  return version;
}
