import { randomUUID } from "node:crypto";
import { createTRPCClient, httpLink, type TRPCClient } from "@trpc/client";
import type { Role } from "@typeloom/workspace/roles";
import superjson from "superjson";
import type { AppRouter } from "@/server/routers/index.ts";

export const PASSWORD = "a long enough password";

/** A signed-in user, reached over HTTP as the browser would. */
export interface Account {
  readonly url: string;
  readonly name: string;
  readonly email: string;
  /** Their own team, or the one that they joined. */
  readonly teamId: string;
  readonly cookie: string;
  readonly api: TRPCClient<AppRouter>;
}

export const newEmail = () => `${randomUUID()}@example.com`;

export function apiClient(url: string, cookie: string, origin = url): TRPCClient<AppRouter> {
  const link = httpLink({
    url: `${url}/api/trpc`,
    transformer: superjson,
    methodOverride: "POST",
    headers: { cookie, origin },
  });
  return createTRPCClient<AppRouter>({ links: [link] });
}

export async function signUp(url: string, name = "Owner"): Promise<Account> {
  const email = newEmail();
  const response = await fetch(`${url}/api/auth/sign-up/email`, {
    method: "POST",
    headers: { "content-type": "application/json", origin: url },
    body: JSON.stringify({ name, email, password: PASSWORD }),
  });
  if (!response.ok) throw new Error(`Signing up failed: ${response.status} ${await response.text()}`);
  const cookie = response.headers
    .getSetCookie()
    .map((header) => header.split(";")[0])
    .join("; ");
  const api = apiClient(url, cookie);
  const [team] = await api.teams.list.query();
  if (!team) throw new Error("A new user has no team.");
  return { url, name, email, teamId: team.id, cookie, api };
}

/** A new user in the inviter's team, named after their role. */
export async function addTeammate(inviter: Account, role: Role): Promise<Account> {
  const { teamId } = inviter;
  const account = await signUp(
    inviter.url,
    role.replace(/^./, (first) => first.toUpperCase()),
  );
  const { url } = await inviter.api.teams.invite.mutate({ teamId, role });
  await account.api.teams.acceptInvitation.mutate({ token: url.slice(url.lastIndexOf("/") + 1) });
  return { ...account, teamId };
}

/** A page's HTML, as the server sends it before any script runs. */
export async function fetchPage({ url, cookie }: Account, path: string): Promise<string> {
  const response = await fetch(url + path, { headers: { cookie }, redirect: "manual" });
  if (response.status !== 200) throw new Error(`${path} answered ${response.status}`);
  return response.text();
}
