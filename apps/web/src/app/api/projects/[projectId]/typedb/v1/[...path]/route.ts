import { answerGateway } from "@typeloom/workspace/gateway";
import { bearerToken, readBody } from "@/server/requests.ts";
import { projectIdIn, route } from "@/server/routes.ts";

const handle = route<{ projectId: string; path: string[] }>("gateway", async (workspace, request, params) => {
  const { method, signal } = request;
  const body = String(await readBody(request, 16));
  return answerGateway(workspace, {
    projectId: projectIdIn(params),
    path: params.path,
    token: bearerToken(request),
    method,
    body,
    signal,
  });
});

export { handle as DELETE, handle as GET, handle as POST };
