import type { Queryable } from "@typeloom/db";
import type { ProjectContext } from "../access/scopes.ts";

type Subject = Pick<ProjectContext, "teamId" | "actor"> & { readonly projectId?: string };

/** Call it in the transaction that makes the change. `summary` continues the actor's name: "saved version 3". */
export async function audit(
  db: Queryable,
  scope: Subject,
  action: `${string}.${string}`,
  summary: string,
): Promise<void> {
  const { teamId, projectId, actor } = scope;
  const project = projectId ? await db.project.findUnique({ where: { id: projectId }, select: { name: true } }) : null;
  await db.auditEvent.create({
    data: { teamId, projectName: project?.name, actorId: actor.id, actorName: actor.name, action, summary },
  });
}
