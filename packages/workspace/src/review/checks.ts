import type { ProjectContext } from "../access/scopes.ts";
import { enqueue } from "../jobs/enqueue.ts";
import type { JobHandler } from "../jobs/handler.ts";
import { toJson } from "../platform/json.ts";
import type { Transaction } from "../platform/transact.ts";
import { type CheckResult, checkChange } from "./check-change.ts";
import { findBranches, propose } from "./proposal.ts";

export interface StoredChecks {
  /** The state of the two branches that the results hold for. */
  readonly heads: string;
  readonly results: readonly CheckResult[];
}

export async function enqueueChecks(tx: Transaction, context: ProjectContext, changeRequestId: string): Promise<void> {
  await tx.db.changeRequest.update({ where: { id: changeRequestId }, data: { checks: toJson(null) } });
  await enqueue(tx, context, "review", { changeRequestId }, { subjectId: changeRequestId, serialKey: changeRequestId });
}

export const reviewJob: JobHandler<"review"> = {
  async run(context, { changeRequestId: id }) {
    const { db, projectId } = context;
    const request = await db.changeRequest.findFirst({ where: { id, status: "open" } });
    if (!request) return;
    const branches = await findBranches(context, request);
    const { after, conflicts } = await propose(db, branches);
    const environments = await db.environment.findMany({
      where: { projectId, branchId: null },
      orderBy: { createdAt: "asc" },
    });
    const results: CheckResult[] =
      conflicts.length > 0
        ? [{ name: "The branches merge", status: "failed", details: conflicts.map(({ message }) => message) }]
        : await checkChange(context, after, environments);
    await db.changeRequest.update({
      where: { id },
      data: { checks: toJson({ heads: branches.heads, results } satisfies StoredChecks) },
    });
  },
};
