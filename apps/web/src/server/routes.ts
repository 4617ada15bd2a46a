import { found, HTTP_STATUSES, id, userError, type Workspace, WorkspaceError } from "@typeloom/workspace";
import { enterProject, type ProjectScope, TOKEN_SCOPES, type TokenScope } from "@typeloom/workspace/access";
import { enterProjectWithToken } from "@typeloom/workspace/teams";
import { signedInActor } from "./auth.ts";
import { bearerToken, observeRequest, requestIdOf } from "./requests.ts";
import { getWorkspace } from "./workspace.ts";

type Handler<Params> = (workspace: Workspace, request: Request, params: Params) => Promise<Response>;

/** A route handler whose log carries the request's id, and whose errors become `{ "message": "…" }`. */
export function route<Params = unknown>(name: string, handle: Handler<Params>) {
  return async (request: Request, { params }: { params: Promise<Params> }): Promise<Response> => {
    const requestId = requestIdOf(request);
    const workspace = { ...getWorkspace(), log: getWorkspace().log.child({ requestId }) };
    const finish = observeRequest(workspace, name);
    const response = await handle(workspace, request, await params).catch((error) =>
      failure(workspace, request, error),
    );
    finish(String(response.status));
    response.headers.set("x-request-id", requestId);
    return response;
  };
}

function failure({ log }: Workspace, { signal }: Request, error: unknown): Response {
  const known = userError(error);
  if (known) {
    const headers: HeadersInit = known.kind === "rate-limited" ? { "retry-after": "60" } : {};
    return Response.json({ message: known.message }, { status: HTTP_STATUSES[known.kind], headers });
  }
  // A client that hangs up while sending is no fault of ours.
  if (!signal.aborted) log.error({ err: error }, "route threw");
  return Response.json({ message: "Typeloom hit an internal error." }, { status: 500 });
}

export function projectIdIn(params: { projectId: string }): string {
  return found(id.safeParse(params.projectId).data, "project");
}

/** By the API token if the request has one, and otherwise by its session. */
export async function enterProjectByRequest(
  workspace: Workspace,
  request: Request,
  projectId: string,
  needed: TokenScope,
): Promise<ProjectScope> {
  const token = bearerToken(request);
  if (token) return enterProjectWithToken(workspace, token, projectId, needed);
  const actor = await signedInActor(request.headers);
  if (!actor)
    throw new WorkspaceError("unauthenticated", "Sign in, or send an API token as Authorization: Bearer TOKEN.");
  return enterProject({ ...workspace, actor }, projectId, TOKEN_SCOPES[needed]);
}
