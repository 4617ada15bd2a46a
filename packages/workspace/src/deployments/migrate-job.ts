import { HAZARD_NAMES, MigrationError, type PreparedRun, type TransactionJournal } from "@typeloom/migrate";
import { apply } from "@typeloom/migrate/runner";
import { isTypeDBError, type TransactionHandle } from "@typeloom/typedb";
import { audit } from "../audit/record.ts";
import { databaseOf } from "../environments/open.ts";
import type { JobContext, JobHandler } from "../jobs/handler.ts";
import { WorkspaceError } from "../platform/errors.ts";
import { fromJson, toJson } from "../platform/json.ts";
import { type Transaction, transact } from "../platform/transact.ts";
import { planAgain } from "./record-deployment.ts";
import { loadStep, overtakenBy, reportProgress, type StepSubject } from "./step.ts";

export const migrateJob: JobHandler<"migrate"> = {
  async run(context, { deploymentId }) {
    const deployment = await loadStep(context, deploymentId);
    const prepared = deployment && fromJson<PreparedRun>(deployment.plan);
    if (deployment?.status !== "running" || !prepared) return;
    try {
      // The key makes a repeat harmless: the database's own ledger knows whether this plan has run.
      await apply(databaseOf(context, deployment.environment), prepared, {
        key: `${deployment.id}:${prepared.digest}`,
        allow: HAZARD_NAMES.filter((name) => deployment.allowedHazards.includes(name)),
        journal: journalOf(context, deployment),
        signal: context.signal,
        onProgress: reportProgress(context),
      });
    } catch (error) {
      if (isTypeDBError(error, "schema-locked")) throw new WorkspaceError("unavailable", error.message);
      if (!(error instanceof MigrationError)) throw error;
      if (error.code !== "schema-moved" && error.code !== "hazard-not-allowed")
        throw new WorkspaceError("invalid", error.message);
      context.report(1, "The database has changed since this plan was made, so it is planned again.");
      return transact(context, (tx) => planAgain(tx, context, deployment));
    }
    context.report(1, `${deployment.environment.name} is at version ${deployment.version.number}.`);
    await transact(context, (tx) => markSucceeded(tx, context, deployment));
  },
  failed: markFailed,
};

function journalOf({ db }: JobContext, { id, transaction }: StepSubject): TransactionJournal {
  const left = fromJson<TransactionHandle>(transaction);
  return {
    abandoned: async () => (left ? [left] : []),
    async record(handle) {
      // The last one is never forgotten: a server that was unreachable has not heard that it ended.
      if (handle) await db.deployment.updateMany({ where: { id }, data: { transaction: toJson(handle) } });
    },
  };
}

async function markSucceeded(tx: Transaction, context: JobContext, deployment: StepSubject): Promise<void> {
  const { db } = tx;
  const { id, number, environmentId, environment, version } = deployment;
  const { count } = await db.deployment.updateMany({
    where: { id, status: "running" },
    data: { status: "succeeded", finishedAt: new Date() },
  });
  if (count === 0) return;
  await db.environment.update({
    where: { id: environmentId },
    data: { versionId: version.id, drift: toJson(null), driftCheckedAt: new Date() },
  });
  if (!environment.branchId)
    await audit(db, context, "deployment.succeed", `deployed version ${version.number} to ${environment.name}`);

  // Every other plan for this database started from a schema that is gone.
  for (const other of await db.deployment.findMany({
    where: { environmentId, status: { in: ["waiting", "blocked"] } },
  })) {
    if (other.number > number) await planAgain(tx, context, other);
    else await db.deployment.update({ where: { id: other.id }, data: overtakenBy(number) });
  }
}

export async function markFailed(
  { db }: Transaction,
  { deploymentId }: { deploymentId: string },
  error: string,
): Promise<void> {
  await db.deployment.updateMany({
    where: { id: deploymentId, finishedAt: null },
    data: { status: "failed", error, finishedAt: new Date() },
  });
}
