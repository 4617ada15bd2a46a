import type { Drift } from "@typeloom/migrate";
import { findDrift } from "@typeloom/migrate/runner";
import { mergeTrees, schemaFiles } from "@typeloom/model";
import type { ProjectScope } from "../access/scopes.ts";
import { createBranch } from "../branches/branches.ts";
import { enqueue, type JobOwner } from "../jobs/enqueue.ts";
import type { JobHandler } from "../jobs/handler.ts";
import { WorkspaceError } from "../platform/errors.ts";
import { fromJson, toJson } from "../platform/json.ts";
import { type Transaction, transact } from "../platform/transact.ts";
import type { Workspace } from "../platform/workspace.ts";
import { databaseOf, findEnvironment } from "./open.ts";

const CHECKS_PER_SWEEP = 20;

function enqueueCheck(tx: Transaction, owner: JobOwner, environmentId: string): Promise<string> {
  return enqueue(tx, owner, "drift", { environmentId }, { subjectId: environmentId });
}

export async function checkDrift(scope: ProjectScope, environmentId: string): Promise<{ jobId: string }> {
  const { id } = await findEnvironment(scope, environmentId);
  return { jobId: await transact(scope, (tx) => enqueueCheck(tx, scope, id)) };
}

/** Any number of workers may call it at once: moving the time forward is what claims an environment. */
export function scheduleDriftChecks(workspace: Workspace): Promise<void> {
  const cutoff = new Date(Date.now() - workspace.settings.DRIFT_CHECK_MINUTES * 60_000);
  const due = { branchId: null, driftCheckedAt: { lt: cutoff } };
  return transact(workspace, async (tx) => {
    const select = { id: true, projectId: true, project: { select: { teamId: true } } };
    for (const { id, projectId, project } of await tx.db.environment.findMany({
      where: due,
      select,
      orderBy: { id: "asc" },
      take: CHECKS_PER_SWEEP,
    })) {
      const { count } = await tx.db.environment.updateMany({
        where: { id, ...due },
        data: { driftCheckedAt: new Date() },
      });
      if (count > 0) await enqueueCheck(tx, { teamId: project.teamId, projectId }, id);
    }
  });
}

export const driftJob: JobHandler<"drift"> = {
  async run(context, { environmentId }) {
    const environment = await context.db.environment.findUnique({ where: { id: environmentId } });
    if (!environment) return;
    const drift = await findDrift(databaseOf(context, environment));
    // A deployment that ended meanwhile has moved the time, and knows better.
    await context.db.environment.updateMany({
      where: { id: environmentId, driftCheckedAt: environment.driftCheckedAt },
      data: { drift: toJson(drift), driftCheckedAt: new Date() },
    });
    context.report(1, drift ? "The live schema has drifted." : "The live schema is as it was deployed.");
  },
};

/** Opens a branch whose draft has the drift merged into the project's own files, to be reviewed like any change. */
export async function branchFromDrift(scope: ProjectScope, environmentId: string, name: string) {
  const environment = await findEnvironment(scope, environmentId);
  const drift = fromJson<Drift>(environment.drift);
  if (!drift) throw new WorkspaceError("conflict", `No drift is known in ${environment.name}.`);
  return createBranch(scope, name, (tree) => {
    const path = schemaFiles(tree)[0]?.path ?? "schema/main.tql";
    return mergeTrees({ [path]: drift.recorded }, tree, { [path]: drift.live }).tree;
  });
}
