import type { GitLink } from "@typeloom/db";
import type { JobContext } from "../jobs/handler.ts";
import { transact } from "../platform/transact.ts";
import { checkChange } from "../review/check-change.ts";
import { fetchCommit } from "./fetch-commit.ts";
import { settle } from "./settle.ts";
import type { Sync } from "./sync-push.ts";
import { actingAsAuthor, versionForCommit } from "./version-for-commit.ts";
import type { CommitStatus } from "./webhooks/provider.ts";
import { providerOf } from "./webhooks/providers.ts";

/** Checks a pull request against the environments that follow its base branch. It deploys nothing. */
export async function syncPullRequest(
  job: JobContext,
  { deliveryId, link, event }: Sync<"pull-request">,
): Promise<void> {
  const { db, projectId, settings } = job;
  const commit = await fetchCommit(job, link, event.ref, event.commit);
  if (!commit)
    return settle(db, deliveryId, { status: "ignored", outcome: "The pull request no longer has this commit." });

  const { number: versionNumber } = await transact(job, (tx) =>
    versionForCommit(tx, actingAsAuthor(job, commit), commit, `pull/${event.number}`),
  );
  const environments = await db.environment.findMany({
    where: { projectId, gitBranch: event.baseBranch },
    orderBy: { createdAt: "asc" },
  });
  const results = await checkChange(job, commit.tree, environments);
  const failed = results.find(({ status }) => status === "failed");
  const warned = results.some(({ status }) => status === "warned");
  // A status can be public, so it names the check and never the data.
  const description = failed
    ? `Failed: ${failed.name}`
    : warned
      ? "Passed, with hazards to confirm at deployment"
      : "All checks passed";

  const url = `${settings.TYPELOOM_URL}/projects/${projectId}/versions/${versionNumber}`;
  const note = await postStatus(job, link, { commit: commit.id, passed: !failed, description, url });
  const outcome = [`${description}.`, ...results.flatMap(({ details }) => details.slice(0, 3)), note]
    .filter(Boolean)
    .join("\n");
  await settle(db, deliveryId, { status: failed ? "failed" : "checked", versionNumber, outcome });
}

/** Returns why it could not be set, if so. The checks stand either way. */
async function postStatus(job: JobContext, link: GitLink, status: CommitStatus): Promise<string | undefined> {
  const call = link.token && providerOf(link).statusCall?.(new URL(link.url), job.vault.open(link.token), status);
  if (!call) return "No commit status was set, since the link has no token.";
  try {
    const headers = { ...call.headers, "content-type": "application/json", "user-agent": "Typeloom" };
    const response = await job.outbound.fetch(call.url, {
      method: "POST",
      headers,
      body: JSON.stringify(call.body),
      signal: AbortSignal.timeout(30_000),
    });
    await response.body?.cancel();
    return response.ok
      ? undefined
      : `The commit status was refused with status ${response.status}. Check the token's permissions.`;
  } catch {
    return "The commit status could not be sent.";
  }
}
