import type { Deployment, Environment, Version } from "@typeloom/db";
import type { Progress } from "@typeloom/migrate";
import type { JobContext } from "../jobs/handler.ts";

export type StepSubject = Deployment & { environment: Environment; version: Version };

/** Null when the deployment is gone, or when a later one has overtaken it, which cancels it. */
export async function loadStep({ db }: JobContext, id: string): Promise<StepSubject | null> {
  const deployment = await db.deployment.findUnique({ where: { id }, include: { environment: true, version: true } });
  if (!deployment) return null;
  const later = await db.deployment.findFirst({
    where: { environmentId: deployment.environmentId, number: { gt: deployment.number }, status: "succeeded" },
    select: { number: true },
  });
  if (!later) return deployment;
  await db.deployment.updateMany({ where: { id, finishedAt: null }, data: overtakenBy(later.number) });
  return null;
}

export function overtakenBy(number: number) {
  return {
    status: "cancelled" as const,
    error: `Deployment ${number} reached the database first.`,
    finishedAt: new Date(),
  };
}

const STAGES = { read: 0.05, plan: 0.25, rehearse: 0.5, check: 0.75, apply: 0.1, commit: 0.95 };

export function reportProgress({ report }: JobContext): (progress: Progress) => void {
  return ({ stage, message, step }) =>
    report(STAGES[stage] + (stage === "apply" && step ? (0.8 * step.number) / step.of : 0), message);
}
