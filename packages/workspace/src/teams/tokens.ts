import { z } from "zod";
import { atLeast, TOKEN_SCOPES, type TokenScope } from "../access/roles.ts";
import { enterProject, type ProjectScope, requireRole, type TeamScope } from "../access/scopes.ts";
import { audit } from "../audit/record.ts";
import { found, WorkspaceError } from "../platform/errors.ts";
import { id, line } from "../platform/inputs.ts";
import { randomToken, sha256 } from "../platform/secrets.ts";
import { transact } from "../platform/transact.ts";
import type { Workspace } from "../platform/workspace.ts";

export const tokenInput = z.object({
  name: line("a name"),
  scopes: z
    .array(z.enum(["bundles", "source", "read", "write"] satisfies TokenScope[]))
    .min(1, "Choose what the token may do."),
  /** Every project of the team when left out. */
  onlyProjectId: id.optional(),
  days: z.number().int().min(1).max(3650).optional(),
});

/** Admins see the whole team's tokens, and others their own. */
const visibleTo = ({ teamId, role, actor }: TeamScope) => ({
  teamId,
  userId: atLeast(role, "admin") ? undefined : actor.id,
});

export async function listTokens(scope: TeamScope) {
  const tokens = await scope.db.apiToken.findMany({
    where: visibleTo(scope),
    omit: { tokenHash: true },
    include: { project: { select: { name: true } }, member: { select: { user: { select: { name: true } } } } },
    orderBy: { createdAt: "desc" },
  });
  return tokens.map(({ member, ...token }) => ({ ...token, ownerName: member.user.name }));
}

/** Only a hash is kept, so this is the one time that the token can be read. */
export function createToken(scope: TeamScope, { name, scopes, onlyProjectId, days }: z.infer<typeof tokenInput>) {
  for (const wanted of scopes) requireRole(scope, TOKEN_SCOPES[wanted], `The ${wanted} scope`);
  const { teamId, actor } = scope;
  const token = `tlm_${randomToken()}`;
  const expiresAt = days ? new Date(Date.now() + days * 86_400_000) : null;
  return transact(scope, async ({ db }) => {
    if (onlyProjectId) found(await db.project.findFirst({ where: { id: onlyProjectId, teamId } }), "project");
    await db.apiToken.create({
      data: {
        teamId,
        userId: actor.id,
        projectId: onlyProjectId,
        name,
        scopes,
        expiresAt,
        tokenHash: sha256(token),
        hint: token.slice(-4),
      },
    });
    await audit(db, scope, "token.create", `created the API token ${name}`);
    return { token };
  });
}

export function revokeToken(scope: TeamScope, tokenId: string): Promise<void> {
  return transact(scope, async ({ db }) => {
    const { name } = found(await db.apiToken.findFirst({ where: { id: tokenId, ...visibleTo(scope) } }), "token");
    await db.apiToken.delete({ where: { id: tokenId } });
    await audit(db, scope, "token.revoke", `revoked the API token ${name}`);
  });
}

export async function enterProjectWithToken(
  workspace: Workspace,
  secret: string,
  projectId: string,
  needed: TokenScope,
): Promise<ProjectScope> {
  const { db } = workspace;
  const token = await db.apiToken.findUnique({
    where: { tokenHash: sha256(secret) },
    include: { member: { include: { user: true } } },
  });
  if (!token || (token.expiresAt && token.expiresAt < new Date())) {
    throw new WorkspaceError("unauthenticated", "That API token is wrong, revoked or expired.");
  }
  const scope = await enterProject({ ...workspace, actor: token.member.user }, projectId, TOKEN_SCOPES[needed]);
  if (scope.teamId !== token.teamId || (token.projectId ?? projectId) !== projectId) found(null, "project");
  if (!token.scopes.includes(needed) && !(needed === "read" && token.scopes.includes("write")))
    throw new WorkspaceError("forbidden", `That API token lacks the ${needed} scope.`);
  if (Date.now() - (token.lastUsedAt?.getTime() ?? 0) > 60_000) {
    await db.apiToken.updateMany({ where: { id: token.id }, data: { lastUsedAt: new Date() } });
  }
  return scope;
}
