import type { PreparedRun } from "@typeloom/migrate";
import type { ProjectScope } from "../access/scopes.ts";
import { found } from "../platform/errors.ts";
import { pageOf, pageQuery } from "../platform/inputs.ts";
import { fromJson } from "../platform/json.ts";
import type { Choices } from "./choices.ts";

const SUMMARY = {
  id: true,
  number: true,
  status: true,
  origin: true,
  commit: true,
  authorName: true,
  confirmedAt: true,
  createdAt: true,
  environment: { select: { id: true, name: true, protected: true } },
  version: { select: { number: true, message: true } },
} as const;

/** Previews redeploy on every save, so they are left out. */
export async function listDeployments({ db, projectId }: ProjectScope, cursor?: number | null) {
  return pageOf(
    await db.deployment.findMany({ ...pageQuery({ projectId, origin: { not: "preview" } }, cursor), select: SUMMARY }),
  );
}

export async function latestDeployment({ db, projectId }: ProjectScope, environmentId: string) {
  return db.deployment.findFirst({ where: { projectId, environmentId }, orderBy: { number: "desc" }, select: SUMMARY });
}

export async function getDeployment({ db, projectId, actor }: ProjectScope, number: number) {
  const row = await db.deployment.findUnique({
    where: { projectId_number: { projectId, number } },
    select: {
      ...SUMMARY,
      fromVersionId: true,
      plan: true,
      choices: true,
      digest: true,
      allowedHazards: true,
      authorIds: true,
      approverName: true,
      error: true,
    },
  });
  const { plan, choices, authorIds, fromVersionId, ...deployment } = found(row, "deployment");
  const from = fromVersionId
    ? await db.version.findUnique({ where: { id: fromVersionId }, select: { number: true } })
    : null;
  return {
    ...deployment,
    fromNumber: from?.number ?? null,
    plan: deployment.digest ? fromJson<PreparedRun>(plan) : null,
    choices: fromJson<Choices>(choices) ?? {},
    isAuthor: authorIds.includes(actor.id),
  };
}
