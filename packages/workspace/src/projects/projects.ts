import type { ProjectScope, TeamScope } from "../access/scopes.ts";
import { audit } from "../audit/record.ts";
import { listEnvironments } from "../environments/environments.ts";
import { releaseDatabases } from "../environments/release.ts";
import { whenTaken } from "../platform/errors.ts";
import { announce } from "../platform/project-events.ts";
import { transact } from "../platform/transact.ts";

export function listProjects({ db, teamId }: TeamScope) {
  return db.project.findMany({
    where: { teamId },
    orderBy: { updatedAt: "desc" },
    select: {
      id: true,
      name: true,
      versionCount: true,
      updatedAt: true,
      environments: {
        where: { branchId: null },
        orderBy: { createdAt: "asc" },
        select: { name: true, version: { select: { number: true } } },
      },
    },
  });
}

/** What every page of a project needs. */
export async function getProject(scope: ProjectScope) {
  const { db, projectId, role } = scope;
  const [project, branches, environments] = await Promise.all([
    db.project.findUniqueOrThrow({
      where: { id: projectId },
      select: { id: true, name: true, versionCount: true, team: { select: { id: true, name: true } } },
    }),
    db.branch.findMany({
      where: { projectId },
      orderBy: [{ isDefault: "desc" }, { name: "asc" }],
      select: { id: true, name: true, isDefault: true, head: { select: { id: true, number: true, status: true } } },
    }),
    listEnvironments(scope),
  ]);
  return { ...project, role, branches, environments, offersOwnServer: scope.settings.TYPEDB_DEDICATED_URL.length > 0 };
}

export function renameProject(scope: ProjectScope, name: string): Promise<void> {
  return transact(scope, async ({ db }) => {
    await audit(db, scope, "project.rename", `renamed the project to ${name}`);
    await db.project.update({ where: { id: scope.projectId }, data: { name } });
    await announce(db, scope.projectId);
  }).catch(whenTaken(`The team already has a project called ${name}.`));
}

export function deleteProject(scope: ProjectScope): Promise<void> {
  const { teamId, projectId } = scope;
  return transact(scope, async (tx) => {
    await audit(tx.db, scope, "project.delete", "deleted the project");
    await releaseDatabases(tx, teamId, { projectId });
    await tx.db.project.delete({ where: { id: projectId } });
  });
}
