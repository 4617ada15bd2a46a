import type { Actor, TeamScope, UserScope } from "../access/scopes.ts";
import { audit } from "../audit/record.ts";
import { releaseDatabases } from "../environments/release.ts";
import { transact } from "../platform/transact.ts";
import type { Workspace } from "../platform/workspace.ts";

export async function listTeams({ db, actor }: UserScope) {
  const memberships = await db.member.findMany({
    where: { userId: actor.id },
    include: { team: true },
    orderBy: { createdAt: "asc" },
  });
  return memberships.map(({ team, role }) => ({ id: team.id, name: team.name, role }));
}

export function createTeam(user: UserScope, name: string) {
  return transact(user, async ({ db }) => {
    const team = await db.team.create({
      data: { name, members: { create: { userId: user.actor.id, role: "owner" } } },
    });
    await audit(db, { ...user, teamId: team.id }, "team.create", "created the team");
    return team;
  });
}

/** Everyone starts with a team of their own. */
export async function welcomeUser(workspace: Workspace, actor: Actor): Promise<void> {
  const [firstName] = actor.name.trim().split(/\s+/);
  await createTeam({ ...workspace, actor }, firstName ? `${firstName.slice(0, 60)}’s team` : "My team");
}

export function renameTeam(scope: TeamScope, name: string): Promise<void> {
  return transact(scope, async ({ db }) => {
    await db.team.update({ where: { id: scope.teamId }, data: { name } });
    await audit(db, scope, "team.rename", `renamed the team to ${name}`);
  });
}

export function deleteTeam(scope: TeamScope): Promise<void> {
  return transact(scope, async (tx) => {
    await releaseDatabases(tx, scope.teamId, { project: { teamId: scope.teamId } });
    await tx.db.team.delete({ where: { id: scope.teamId } });
  });
}
