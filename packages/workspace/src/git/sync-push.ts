import type { Environment, GitLink } from "@typeloom/db";
import { moveHeadAndDraft } from "../branches/move-head.ts";
import { recordDeployment } from "../deployments/record-deployment.ts";
import { lockBranch } from "../drafts/store.ts";
import type { JobContext } from "../jobs/handler.ts";
import { transact } from "../platform/transact.ts";
import { checkTree } from "../versions/check-tree.ts";
import { type FetchedCommit, fetchCommit } from "./fetch-commit.ts";
import { judgePush, type PushVerdict } from "./judge-push.ts";
import { settle } from "./settle.ts";
import { actingAsAuthor, membersWithEmails, versionForCommit } from "./version-for-commit.ts";
import type { GitEvent } from "./webhooks/provider.ts";

export interface Sync<K extends GitEvent["kind"]> {
  readonly deliveryId: string;
  readonly redelivered: boolean;
  readonly link: GitLink;
  readonly event: Extract<GitEvent, { kind: K }>;
}

export async function syncPush(job: JobContext, { deliveryId, redelivered, link, event }: Sync<"push">): Promise<void> {
  const { db, projectId } = job;
  const { branch } = event;
  const ignore = (outcome: string) => settle(db, deliveryId, { status: "ignored", outcome });
  const environments = await db.environment.findMany({
    where: { projectId, gitBranch: branch },
    orderBy: { createdAt: "asc" },
  });
  if (environments.length === 0) return ignore(`No environment follows ${branch}.`);
  const commit = await fetchCommit(job, link, `refs/heads/${branch}`, event.commit);
  if (!commit) return ignore(`The commit is not in the recent history of ${branch}.`);

  const verdicts = await Promise.all(
    environments.map((environment) => verdictFor(job, environment, commit, redelivered)),
  );
  if (verdicts.every((verdict) => verdict === "repeat" || verdict === "late")) {
    return ignore(
      verdicts.includes("late") ? "A later commit has already been taken." : "This commit has already been taken.",
    );
  }

  const context = actingAsAuthor(job, commit);
  const authorIds = await membersWithEmails(job, [commit.author.email, event.pusherEmail]);
  const [error] = checkTree(commit.tree).problems.filter(({ severity }) => severity === "error");
  await transact(job, async (tx) => {
    // A branch of the same name follows the repository, so the designer shows what was pushed.
    const named = await tx.db.branch.findUnique({ where: { projectId_name: { projectId, name: branch } } });
    if (named) await lockBranch(tx.db, named.id);
    const followed = named && (await tx.db.branch.findUnique({ where: { id: named.id } }));
    const version = await versionForCommit(tx, context, commit, branch, followed?.headId);
    const versionNumber = version.number;
    if (error)
      return settle(tx.db, deliveryId, {
        status: "failed",
        versionNumber,
        outcome: `${error.file}:${error.line}: ${error.message}`,
      });
    if (followed && followed.headId !== version.id) await moveHeadAndDraft(tx, context, followed, version, commit.tree);

    for (const [index, environment] of environments.entries()) {
      const verdict = verdicts[index];
      if (verdict !== "forward" && verdict !== "rewritten") continue;
      await recordDeployment(tx, context, environment, version, {
        origin: "git",
        commit: commit.id,
        deliveryId,
        authorIds,
        automatic: verdict === "forward",
      });
    }
    const outcome = verdicts.includes("rewritten")
      ? "The branch's history was rewritten, so the plan waits for a confirmation."
      : commit.subject;
    await settle(tx.db, deliveryId, { status: "accepted", versionNumber, outcome });
  });
}

async function verdictFor(
  { db }: JobContext,
  { id: environmentId }: Environment,
  commit: FetchedCommit,
  redelivered: boolean,
): Promise<PushVerdict> {
  const latest = (where = {}) =>
    db.deployment.findFirst({
      where: { environmentId, commit: { not: null }, ...where },
      orderBy: { number: "desc" },
      select: { commit: true, status: true },
    });
  const [taken, applied] = await Promise.all([latest(), latest({ status: "succeeded" })]);
  const verdict = judgePush(commit, taken?.commit ?? null);
  const retry = verdict === "repeat" && redelivered && ["failed", "blocked", "cancelled"].includes(taken?.status ?? "");
  // Following a rewrite that nobody has confirmed is no safer than the rewrite was.
  return verdict === "forward" || retry ? judgePush(commit, applied?.commit ?? null) : verdict;
}
