import { z } from "zod";
import { ROLES } from "../access/roles.ts";
import { requireRole, type TeamScope, type UserScope } from "../access/scopes.ts";
import { audit } from "../audit/record.ts";
import { WorkspaceError } from "../platform/errors.ts";
import { randomToken, sha256 } from "../platform/secrets.ts";
import { transact } from "../platform/transact.ts";

const VALID_DAYS = 7;
const SPENT = "This invitation has expired, was revoked or has been used. Ask for a new one.";

export const invitationInput = z.object({
  role: z.enum(ROLES),
  email: z.email("Enter a valid email address.").max(254).toLowerCase().optional(),
});

export function listInvitations({ db, teamId }: TeamScope) {
  return db.invitation.findMany({
    where: { teamId, expiresAt: { gt: new Date() } },
    select: { id: true, email: true, role: true, invitedBy: true, expiresAt: true },
    orderBy: { createdAt: "desc" },
  });
}

/** The link works once. It is returned whether or not it could be mailed, and cannot be read again. */
export async function createInvitation(scope: TeamScope, { role, email }: z.infer<typeof invitationInput>) {
  requireRole(scope, role, `Inviting an ${role}`);
  const { teamId, actor, mailer } = scope;
  const token = randomToken();
  const expiresAt = new Date(Date.now() + VALID_DAYS * 86_400_000);
  const { team } = await transact(scope, async ({ db }) => {
    await audit(db, scope, "invitation.create", `invited ${email ?? "someone by link"} as ${role}`);
    return db.invitation.create({
      data: { teamId, email, role, tokenHash: sha256(token), invitedById: actor.id, invitedBy: actor.name, expiresAt },
      include: { team: true },
    });
  });

  const url = `${scope.settings.TYPELOOM_URL}/invitations/${token}`;
  if (!email || !mailer) return { url, mail: "none" as const };
  try {
    const text = `${actor.name} invites you to ${team.name} as ${role}. The link works once, for ${VALID_DAYS} days:\n\n${url}`;
    await mailer({ to: email, subject: `Join ${team.name} on Typeloom`, text });
    return { url, mail: "sent" as const };
  } catch (error) {
    scope.log.error({ err: error }, "could not send mail");
    return { url, mail: "failed" as const };
  }
}

export function revokeInvitation(scope: TeamScope, invitationId: string): Promise<void> {
  return transact(scope, async ({ db }) => {
    const { count } = await db.invitation.deleteMany({ where: { id: invitationId, teamId: scope.teamId } });
    if (count === 0) throw new WorkspaceError("not-found", SPENT);
    await audit(db, scope, "invitation.revoke", "revoked an invitation");
  });
}

async function usableInvitation({ db, actor }: UserScope, token: string) {
  const invitation = await db.invitation.findFirst({
    where: { tokenHash: sha256(token), expiresAt: { gt: new Date() } },
    include: { team: true },
  });
  if (!invitation) throw new WorkspaceError("not-found", SPENT);
  if (invitation.email && invitation.email !== actor.email.toLowerCase()) {
    throw new WorkspaceError(
      "forbidden",
      `This invitation is for another address, and you are signed in as ${actor.email}.`,
    );
  }
  if (await db.member.count({ where: { teamId: invitation.teamId, userId: actor.id } })) {
    throw new WorkspaceError("conflict", `You are already in ${invitation.team.name}.`);
  }
  return invitation;
}

export async function readInvitation(user: UserScope, token: string) {
  const { team, role, invitedBy } = await usableInvitation(user, token);
  return { teamName: team.name, role, invitedBy };
}

export async function acceptInvitation(user: UserScope, token: string): Promise<{ teamId: string }> {
  const { id, teamId, role } = await usableInvitation(user, token);
  return transact(user, async ({ db }) => {
    const { count } = await db.invitation.deleteMany({ where: { id } });
    if (count === 0) throw new WorkspaceError("not-found", SPENT);
    await db.member.create({ data: { teamId, userId: user.actor.id, role } });
    await audit(db, { ...user, teamId }, "member.join", `joined as ${role}`);
    return { teamId };
  });
}
