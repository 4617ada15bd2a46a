import type { Deployment, Environment, Version } from "@typeloom/db";
import type { ProjectContext } from "../access/scopes.ts";
import { enqueue } from "../jobs/enqueue.ts";
import { toJson } from "../platform/json.ts";
import { announce } from "../platform/project-events.ts";
import type { Transaction } from "../platform/transact.ts";
import type { Choices } from "./choices.ts";

export interface DeploymentRequest {
  readonly origin: "manual" | "promote" | "rollback" | "preview" | "git";
  readonly automatic?: boolean;
  /** Loads the sample data afterwards. For the automatic first deployment to a new database. */
  readonly seed?: boolean;
  readonly commit?: string;
  readonly deliveryId?: string;
  /** The actor, by default. */
  readonly authorIds?: string[];
  readonly choices?: Choices;
}

export async function recordDeployment(
  tx: Transaction,
  context: ProjectContext,
  environment: Environment,
  version: Version,
  { choices, ...request }: DeploymentRequest,
): Promise<Deployment> {
  const { projectId, actor } = context;
  const { deploymentCount: number } = await tx.db.project.update({
    where: { id: projectId },
    data: { deploymentCount: { increment: 1 } },
  });
  const deployment = await tx.db.deployment.create({
    data: {
      ...request,
      projectId,
      number,
      environmentId: environment.id,
      versionId: version.id,
      choices: toJson(choices),
      authorIds: request.authorIds ?? (actor.id ? [actor.id] : []),
      authorName: actor.name,
    },
  });
  await enqueueStep(tx, context, "plan", deployment);
  // It takes its place in line now, so that a version saved a moment later migrates the data instead of overtaking it.
  if (deployment.seed) await enqueueStep(tx, context, "seed", deployment);
  return deployment;
}

/** Steps on one environment run in order, one at a time. */
export async function enqueueStep(
  tx: Transaction,
  context: ProjectContext,
  step: "plan" | "migrate" | "seed",
  { id, environmentId }: Deployment,
) {
  await enqueue(tx, context, step, { deploymentId: id }, { subjectId: id, serialKey: environmentId });
  await announce(tx.db, context.projectId);
}

/** Throws the plan away, with whatever was agreed to on its strength. */
export async function planAgain(tx: Transaction, context: ProjectContext, deployment: Deployment): Promise<void> {
  await tx.db.deployment.update({
    where: { id: deployment.id },
    data: {
      status: "planning",
      digest: null,
      allowedHazards: [],
      confirmedAt: null,
      approverName: null,
      error: null,
      finishedAt: null,
    },
  });
  await enqueueStep(tx, context, "plan", deployment);
}
