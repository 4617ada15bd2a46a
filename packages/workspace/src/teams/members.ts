import type { Queryable } from "@typeloom/db";
import type { Role } from "../access/roles.ts";
import { requireRole, type TeamScope } from "../access/scopes.ts";
import { audit } from "../audit/record.ts";
import { found, WorkspaceError } from "../platform/errors.ts";
import { lock, transact } from "../platform/transact.ts";

export async function listMembers({ db, teamId }: TeamScope) {
  const members = await db.member.findMany({
    where: { teamId },
    include: { user: true },
    orderBy: { createdAt: "asc" },
  });
  return members.map(({ user, role }) => ({ userId: user.id, name: user.name, email: user.email, role }));
}

export function changeRole(scope: TeamScope, userId: string, role: Role): Promise<void> {
  requireRole(scope, role, `Making someone ${role}`);
  return transact(scope, async ({ db }) => {
    const { user } = await memberToChange(db, scope, userId);
    await db.member.update({ where: { teamId_userId: { teamId: scope.teamId, userId } }, data: { role } });
    await requireAnOwner(db, scope.teamId);
    await audit(db, scope, "member.role", `made ${user.name} ${role}`);
  });
}

/** Anyone may leave; removing someone else takes an admin. */
export function removeMember(scope: TeamScope, userId: string): Promise<void> {
  const leaving = userId === scope.actor.id;
  if (!leaving) requireRole(scope, "admin", "Removing a member");
  return transact(scope, async ({ db }) => {
    const { user } = await memberToChange(db, scope, userId);
    await db.member.delete({ where: { teamId_userId: { teamId: scope.teamId, userId } } });
    await requireAnOwner(db, scope.teamId);
    await audit(db, scope, "member.remove", leaving ? "left the team" : `removed ${user.name}`);
  });
}

async function memberToChange(db: Queryable, scope: TeamScope, userId: string) {
  const { teamId } = scope;
  await lock(db, `members:${teamId}`);
  const member = found(await db.member.findFirst({ where: { teamId, userId }, include: { user: true } }), "member");
  requireRole(scope, member.role, `Changing an ${member.role}'s membership`);
  // An open link could otherwise bring back the role that its maker is losing.
  await db.invitation.deleteMany({ where: { teamId, invitedById: userId } });
  return member;
}

async function requireAnOwner(db: Queryable, teamId: string): Promise<void> {
  if (await db.member.count({ where: { teamId, role: "owner" } })) return;
  throw new WorkspaceError("conflict", "A team needs an owner. Make someone else an owner first.");
}
