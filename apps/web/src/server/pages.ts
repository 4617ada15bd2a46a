import { id, WorkspaceError } from "@typeloom/workspace";
import { enterProject, type ProjectScope, type UserScope } from "@typeloom/workspace/access";
import { headers } from "next/headers";
import { notFound, redirect } from "next/navigation";
import { cache } from "react";
import { signedInActor } from "./auth.ts";
import { PATH_HEADER } from "./headers.ts";
import { getWorkspace } from "./workspace.ts";

/** The signed-in user. Anyone else is sent to sign in, and comes back afterwards. */
export const requireUser = cache(async (): Promise<UserScope> => {
  const request = await headers();
  const actor = await signedInActor(request);
  if (actor) return { ...getWorkspace(), actor };
  const path = request.get(PATH_HEADER) ?? "/";
  redirect(path === "/" ? "/sign-in" : `/sign-in?next=${encodeURIComponent(path)}`);
});

export const requireProject = cache(async (projectId: string): Promise<ProjectScope> => {
  const user = await requireUser();
  if (!id.safeParse(projectId).success) notFound();
  return enterProject(user, projectId, "viewer").catch((error) => {
    if (error instanceof WorkspaceError) notFound();
    throw error;
  });
});

/** A number in a page's path. */
export function numberParam(text: string): number {
  return /^[1-9]\d{0,8}$/.test(text) ? Number(text) : notFound();
}
