import type { Version } from "@typeloom/db";
import type { ProjectContext } from "../access/scopes.ts";
import { findDefaultBranch } from "../branches/find.ts";
import type { Transaction } from "../platform/transact.ts";
import { recordVersion } from "../versions/record-version.ts";
import { hashTree } from "../versions/trees.ts";
import type { FetchedCommit } from "./fetch-commit.ts";

/** Anyone can write any address into a commit, so this may only bar people from approving, never let them in. */
export async function membersWithEmails(
  { db, teamId }: ProjectContext,
  emails: readonly (string | undefined)[],
): Promise<string[]> {
  const members = await db.member.findMany({
    where: { teamId },
    select: { user: { select: { id: true, email: true } } },
  });
  const wanted = emails.map((email) => email?.toLowerCase());
  return members.flatMap(({ user }) => (wanted.includes(user.email.toLowerCase()) ? user.id : []));
}

export function actingAsAuthor(context: ProjectContext, { author }: FetchedCommit): ProjectContext {
  return { ...context, actor: { id: null, name: `${author.name} (git)` } };
}

/** Most commits in a repository leave the project's folder alone, and those make no new version. */
export async function versionForCommit(
  tx: Transaction,
  context: ProjectContext,
  commit: FetchedCommit,
  branchName: string,
  headId?: string | null,
): Promise<Version> {
  const { db } = tx;
  const latest = await db.version.findFirst({
    where: { projectId: context.projectId, branchName },
    orderBy: { number: "desc" },
  });
  const parentId = headId ?? latest?.id ?? (await findDefaultBranch(context, db)).headId;
  const parent = parentId ? await db.version.findUnique({ where: { id: parentId } }) : null;
  const treeHash = hashTree(commit.tree);
  // The latest is not the head when it has errors.
  const same = [parent, latest?.status === "valid" ? null : latest].find((version) => version?.treeHash === treeHash);
  return (
    same ??
    recordVersion(tx, context, {
      tree: commit.tree,
      message: commit.subject,
      commit: commit.id,
      branchName,
      parentIds: [parentId],
    })
  );
}
