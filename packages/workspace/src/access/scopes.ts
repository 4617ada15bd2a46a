import { found, WorkspaceError } from "../platform/errors.ts";
import type { Workspace } from "../platform/workspace.ts";
import { atLeast, type Role } from "./roles.ts";

export interface Actor {
  readonly id: string;
  readonly name: string;
  readonly email: string;
}

export interface UserScope extends Workspace {
  readonly actor: Actor;
}

/** Proof that the actor belongs to the team. Use cases filter every query by the ids in their scope. */
export interface TeamScope extends UserScope {
  readonly teamId: string;
  readonly role: Role;
}

export interface ProjectScope extends TeamScope {
  readonly projectId: string;
}

/** Who works on which project, whether in a request or in a job. Work that nobody asked for has no actor id. */
export interface ProjectContext extends Workspace {
  readonly teamId: string;
  readonly projectId: string;
  readonly actor: { readonly id: string | null; readonly name: string };
}

export async function enterTeam(user: UserScope, teamId: string, needed: Role): Promise<TeamScope> {
  const member = await user.db.member.findUnique({ where: { teamId_userId: { teamId, userId: user.actor.id } } });
  return requireRole({ ...user, teamId, role: found(member, "team").role }, needed);
}

export async function enterProject(user: UserScope, projectId: string, needed: Role): Promise<ProjectScope> {
  const member = await user.db.member.findFirst({
    where: { userId: user.actor.id, team: { projects: { some: { id: projectId } } } },
  });
  const { teamId, role } = found(member, "project");
  return requireRole({ ...user, teamId, role, projectId }, needed);
}

export function requireRole<S extends TeamScope>(scope: S, needed: Role, action = "This"): S {
  if (atLeast(scope.role, needed)) return scope;
  throw new WorkspaceError("forbidden", `${action} needs the ${needed} role, and yours is ${scope.role}.`);
}

const RECHECK_MS = 5_000;

/** Ends a long-lived stream with an error once the actor has left the team or lost the role. */
export async function* whilePermitted<T>(scope: TeamScope, needed: Role, stream: AsyncIterable<T>): AsyncGenerator<T> {
  let checkedAt = Date.now();
  for await (const item of stream) {
    if (Date.now() - checkedAt > RECHECK_MS) {
      await enterTeam(scope, scope.teamId, needed);
      checkedAt = Date.now();
    }
    yield item;
  }
}
