import { type ErrorKind, found, id, userError, WorkspaceError } from "@typeloom/workspace";
import { enterProject, type ProjectScope, TOKEN_SCOPES, type TokenScope } from "@typeloom/workspace/access";
import { enterProjectWithToken } from "@typeloom/workspace/teams";
import { signedInActor } from "./auth.ts";
import { getWorkspace } from "./workspace.ts";

const STATUSES: Record<ErrorKind, number> = {
  invalid: 400,
  unauthenticated: 401,
  forbidden: 403,
  "not-found": 404,
  conflict: 409,
  "too-large": 413,
  "rate-limited": 429,
  unavailable: 503,
};

/** A route handler whose errors become `{ "error": "…" }` with the right status. */
export function route<Params>(handle: (request: Request, params: Params) => Promise<Response>) {
  return async (request: Request, { params }: { params: Promise<Params> }): Promise<Response> => {
    try {
      return await handle(request, await params);
    } catch (error) {
      const known = userError(error);
      if (known) return Response.json({ error: known.message }, { status: STATUSES[known.kind] });
      getWorkspace().log.error({ err: error, path: new URL(request.url).pathname }, "route threw");
      return Response.json({ error: "Typeloom hit an internal error." }, { status: 500 });
    }
  };
}

/** By the API token if the request has one, and otherwise by its session. */
export async function enterProjectByRequest(
  request: Request,
  projectId: string,
  needed: TokenScope,
): Promise<ProjectScope> {
  found(id.safeParse(projectId).data, "project");
  const token = /^Bearer (.+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
  if (token) return enterProjectWithToken(getWorkspace(), token, projectId, needed);
  const actor = await signedInActor(request.headers);
  if (!actor)
    throw new WorkspaceError("unauthenticated", "Sign in, or send an API token as Authorization: Bearer TOKEN.");
  return enterProject({ ...getWorkspace(), actor }, projectId, TOKEN_SCOPES[needed]);
}

/** The raw body. It stops reading at the limit, whatever length the request declared. */
export async function readBody(request: Request, mostBytes: number): Promise<Uint8Array> {
  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    size += next.value.length;
    if (size > mostBytes)
      throw new WorkspaceError("too-large", `The request is over the limit of ${mostBytes / 1024 / 1024} MB.`);
    chunks.push(next.value);
  }
  return Buffer.concat(chunks);
}
