import type { DeploymentStatus } from "@typeloom/db";
import { HAZARD_NAMES, type PreparedRun } from "@typeloom/migrate";
import { z } from "zod";
import type { ProjectScope } from "../access/scopes.ts";
import { audit } from "../audit/record.ts";
import { found, WorkspaceError } from "../platform/errors.ts";
import { serial } from "../platform/inputs.ts";
import { fromJson, toJson } from "../platform/json.ts";
import { announce } from "../platform/project-events.ts";
import { type Transaction, transact } from "../platform/transact.ts";
import type { Choices } from "./choices.ts";
import { enqueueStep, planAgain } from "./record-deployment.ts";

/** Names the plan that the person saw, and the hazards that they accept. */
export const consentInput = z.object({
  number: serial,
  digest: z.string().max(200),
  allow: z.array(z.enum(HAZARD_NAMES)),
});
type Consent = z.infer<typeof consentInput>;

async function lockDeployment(
  { db }: Transaction,
  { projectId }: ProjectScope,
  number: number,
  expected: DeploymentStatus[],
) {
  await db.$executeRaw`SELECT FROM "Deployment" WHERE "projectId" = ${projectId} AND number = ${number} FOR NO KEY UPDATE`;
  const deployment = found(
    await db.deployment.findFirst({ where: { projectId, number }, include: { environment: true } }),
    "deployment",
  );
  if (expected.includes(deployment.status)) return deployment;
  throw new WorkspaceError(
    "conflict",
    `That cannot be done to deployment ${number}, whose status is now ${deployment.status}.`,
  );
}

async function lockForConsent(tx: Transaction, scope: ProjectScope, { number, digest, allow }: Consent) {
  const deployment = await lockDeployment(tx, scope, number, ["waiting"]);
  if (deployment.digest !== digest)
    throw new WorkspaceError("conflict", "The plan has changed since you opened it. Read it again.");
  const missing = fromJson<PreparedRun>(deployment.plan)?.hazards.filter(
    ({ name, needsAllowing }) => needsAllowing && !allow.includes(name),
  );
  if (missing?.length)
    throw new WorkspaceError(
      "invalid",
      `This plan runs only once you allow ${missing.map(({ name }) => name).join(" and ")}.`,
    );
  return deployment;
}

/** Runs the plan; in a protected environment, asks for its approval. */
export function confirmDeployment(scope: ProjectScope, consent: Consent): Promise<void> {
  return transact(scope, async (tx) => {
    const deployment = await lockForConsent(tx, scope, consent);
    const needsApproval = deployment.environment.protected;
    if (needsApproval && deployment.confirmedAt)
      throw new WorkspaceError("conflict", "This plan is already waiting for approval.");
    await tx.db.deployment.update({
      where: { id: deployment.id },
      data: {
        status: needsApproval ? "waiting" : "running",
        confirmedAt: new Date(),
        allowedHazards: consent.allow,
        authorIds: { push: scope.actor.id },
      },
    });
    await audit(tx.db, scope, "deployment.confirm", `confirmed ${describe(consent)}`);
    await (needsApproval ? announce(tx.db, scope.projectId) : enqueueStep(tx, scope, "migrate", deployment));
  });
}

export function approveDeployment(scope: ProjectScope, consent: Consent): Promise<void> {
  return transact(scope, async (tx) => {
    const deployment = await lockForConsent(tx, scope, consent);
    if (!deployment.confirmedAt) throw new WorkspaceError("conflict", "Nobody has asked for this plan to be approved.");
    if (deployment.authorIds.includes(scope.actor.id))
      throw new WorkspaceError("forbidden", "Someone other than its author must approve this plan.");
    await tx.db.deployment.update({
      where: { id: deployment.id },
      data: { status: "running", approverName: scope.actor.name, allowedHazards: consent.allow },
    });
    await audit(tx.db, scope, "deployment.approve", `approved ${describe(consent)}`);
    await enqueueStep(tx, scope, "migrate", deployment);
  });
}

const describe = ({ number, allow }: Consent) =>
  `deployment ${number}${allow.length > 0 ? `, allowing ${allow.join(" and ")}` : ""}`;

/** Plans again with these choices. Whoever does so becomes an author, and must then confirm the result. */
export function reviseDeployment(scope: ProjectScope, number: number, choices: Choices): Promise<void> {
  return transact(scope, async (tx) => {
    const deployment = await lockDeployment(tx, scope, number, ["waiting", "blocked", "failed"]);
    await tx.db.deployment.update({
      where: { id: deployment.id },
      data: { choices: toJson(choices), automatic: false, authorIds: { push: scope.actor.id } },
    });
    await planAgain(tx, scope, deployment);
    await audit(tx.db, scope, "deployment.revise", `planned deployment ${number} again`);
  });
}

export function cancelDeployment(scope: ProjectScope, number: number): Promise<void> {
  return transact(scope, async (tx) => {
    const { id } = await lockDeployment(tx, scope, number, ["planning", "waiting", "blocked"]);
    await tx.db.deployment.update({ where: { id }, data: { status: "cancelled", finishedAt: new Date() } });
    await audit(tx.db, scope, "deployment.cancel", `cancelled deployment ${number}`);
    await announce(tx.db, scope.projectId);
  });
}
