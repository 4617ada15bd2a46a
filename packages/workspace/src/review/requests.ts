import { z } from "zod";
import type { ProjectScope } from "../access/scopes.ts";
import { audit } from "../audit/record.ts";
import { findBranch, findDefaultBranch } from "../branches/find.ts";
import { lockBranch } from "../drafts/store.ts";
import { WorkspaceError } from "../platform/errors.ts";
import { id, line, prose } from "../platform/inputs.ts";
import { announce } from "../platform/project-events.ts";
import { transact } from "../platform/transact.ts";
import { enqueueChecks } from "./checks.ts";
import { findBranches, findRequest } from "./proposal.ts";

export const requestInput = z.object({
  branchId: id,
  title: line("a title", 200),
  description: prose("the description"),
});

export function openRequest(scope: ProjectScope, { branchId, title, description }: z.infer<typeof requestInput>) {
  const { projectId, actor } = scope;
  return transact(scope, async (tx) => {
    const { db } = tx;
    const branch = await findBranch(scope, branchId, db);
    const target = await findDefaultBranch(scope, db);
    await lockBranch(db, branchId);
    if (branch.head?.treeHash === target.head?.treeHash) {
      throw new WorkspaceError(
        "conflict",
        `${branch.name} does not differ from ${target.name}. Save a version on a branch first.`,
      );
    }
    const open = await db.changeRequest.findFirst({ where: { branchId, status: "open" } });
    if (open) throw new WorkspaceError("conflict", `Change request ${open.number} is already open for ${branch.name}.`);

    const { changeRequestCount: number } = await db.project.update({
      where: { id: projectId },
      data: { changeRequestCount: { increment: 1 } },
    });
    const request = await db.changeRequest.create({
      data: {
        projectId,
        number,
        title,
        description,
        branchId,
        branchName: branch.name,
        authorId: actor.id,
        authorName: actor.name,
      },
    });
    await enqueueChecks(tx, scope, request.id);
    await audit(db, scope, "request.open", `opened change request ${number}: ${title}`);
    await announce(db, projectId);
    return { number };
  });
}

/** The branch stays. */
export function closeRequest(scope: ProjectScope, number: number): Promise<void> {
  return transact(scope, async ({ db }) => {
    const request = await findRequest(scope, number, db);
    const { source, target } = await findBranches(scope, request, db);
    await db.changeRequest.updateMany({
      where: { id: request.id, status: "open" },
      data: { status: "closed", beforeId: target.headId, afterId: source.headId },
    });
    await audit(db, scope, "request.close", `closed change request ${number}`);
    await announce(db, scope.projectId);
  });
}

export function rerunChecks(scope: ProjectScope, number: number): Promise<void> {
  return transact(scope, async (tx) => {
    const request = await findRequest(scope, number, tx.db);
    await findBranches(scope, request, tx.db);
    await enqueueChecks(tx, scope, request.id);
    await announce(tx.db, scope.projectId);
  });
}
