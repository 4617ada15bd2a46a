import type { PreparedRun } from "@typeloom/migrate";
import { prepare } from "@typeloom/migrate/runner";
import { queryFiles } from "@typeloom/model";
import { databaseOf } from "../environments/open.ts";
import type { JobContext, JobHandler } from "../jobs/handler.ts";
import { WorkspaceError } from "../platform/errors.ts";
import { fromJson, toJson } from "../platform/json.ts";
import { announce } from "../platform/project-events.ts";
import { checkTree } from "../versions/check-tree.ts";
import { loadTree, loadTreeOf } from "../versions/trees.ts";
import type { Choices } from "./choices.ts";
import { markFailed, migrateJob } from "./migrate-job.ts";
import { loadStep, reportProgress, type StepSubject } from "./step.ts";
import { targetFor } from "./target.ts";

export const planJob: JobHandler<"plan"> = {
  async run(context, payload) {
    const deployment = await loadStep(context, payload.deploymentId);
    if (deployment?.status === "planning") await plan(context, deployment);
    // One that needs nobody runs in the same turn, before a later deployment can be planned on the old schema.
    // One that a person has confirmed has its own job in line.
    if (deployment?.automatic) await migrateJob.run(context, payload);
  },
  failed: markFailed,
};

async function plan(context: JobContext, deployment: StepSubject): Promise<void> {
  const { db, signal } = context;
  const { id, environment, version, origin } = deployment;
  const [current, wanted] = await Promise.all([loadTreeOf(db, environment.versionId), loadTree(db, version)]);
  const { valid, problems } = checkTree(wanted);
  if (!valid)
    throw new WorkspaceError(
      "invalid",
      `Version ${version.number} has errors. ${problems[0]?.file}:${problems[0]?.line}: ${problems[0]?.message}`,
    );

  const { script, ...choices } = fromJson<Choices>(deployment.choices) ?? {};
  const prepared = await prepare(
    databaseOf(context, environment),
    targetFor({ current, wanted, script, mayRevert: origin !== "git" }),
    {
      ...choices,
      queries: queryFiles(wanted),
      signal,
      onProgress: reportProgress(context),
    },
  );

  await db.deployment.updateMany({
    where: { id, status: "planning" },
    data: {
      plan: toJson(prepared),
      digest: prepared.digest,
      fromVersionId: environment.versionId,
      ...nextState(deployment, prepared),
    },
  });
  await db.environment.updateMany({ where: { id: environment.id }, data: { drift: toJson(prepared.drift) } });
  context.report(1, prepared.problems.length > 0 ? "The plan cannot run as it is." : "The plan is ready.");
  await announce(db, context.projectId);
}

function nextState({ automatic, environment }: StepSubject, { problems, hazards }: PreparedRun) {
  if (problems.length > 0) return { status: "blocked" as const };
  if (!automatic) return { status: "waiting" as const };
  const toAllow = hazards.filter(({ needsAllowing }) => needsAllowing).map(({ name }) => name);
  // A preview holds nothing worth asking about.
  const unasked = !environment.protected && (toAllow.length === 0 || environment.branchId !== null);
  if (unasked) return { status: "running" as const, confirmedAt: new Date(), allowedHazards: toAllow };
  return { status: "waiting" as const, confirmedAt: environment.protected ? new Date() : null };
}
