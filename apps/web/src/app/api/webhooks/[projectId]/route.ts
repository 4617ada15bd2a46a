import { requireWithinLimit } from "@typeloom/workspace";
import { receiveWebhook } from "@typeloom/workspace/git";
import { clientAddress, readBody } from "@/server/requests.ts";
import { projectIdIn, route } from "@/server/routes.ts";

/** The most that GitHub and GitLab send. */
const MEGABYTES = 25;

export const POST = route<{ projectId: string }>("webhook", async (workspace, request, params) => {
  const projectId = projectIdIn(params);
  // Counted by address too, so that a stranger's forged calls cannot use up the git server's allowance.
  await requireWithinLimit(workspace, "webhooks", `${projectId} ${clientAddress(workspace, request)}`);
  const receipt = await receiveWebhook(workspace, projectId, request.headers, await readBody(request, MEGABYTES));
  return Response.json(receipt, { status: receipt.status === "received" ? 202 : 200 });
});
