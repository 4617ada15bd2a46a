import { found, id } from "@typeloom/workspace";
import { receiveWebhook } from "@typeloom/workspace/git";
import { readBody, route } from "@/server/routes.ts";
import { getWorkspace } from "@/server/workspace.ts";

/** The most that GitHub and GitLab send. */
const MOST_BYTES = 25 * 1024 * 1024;

export const POST = route<{ projectId: string }>(async (request, params) => {
  const projectId = found(id.safeParse(params.projectId).data, "project");
  const receipt = await receiveWebhook(getWorkspace(), projectId, request.headers, await readBody(request, MOST_BYTES));
  return Response.json(receipt, { status: receipt.status === "received" ? 202 : 200 });
});
