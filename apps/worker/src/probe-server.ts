import { createServer, type IncomingMessage, type Server } from "node:http";
import type { Workspace } from "@typeloom/workspace";
import { answerHealth, answerMetrics, answerReadiness } from "@typeloom/workspace/operations";

/** The same three routes as the web app has, for whatever supervises the worker. */
export function serveProbes(workspace: Workspace, port: number, host: string): Server {
  function answer({ url, headers }: IncomingMessage): Response | Promise<Response> {
    if (url === "/api/health") return answerHealth();
    if (url === "/api/ready") return answerReadiness(workspace);
    if (url === "/api/metrics") return answerMetrics(workspace, headers.authorization ?? null);
    return new Response(null, { status: 404 });
  }
  return createServer(async (request, response) => {
    const reply = await answer(request);
    response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(await reply.text());
  }).listen(port, host);
}
