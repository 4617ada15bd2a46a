import { dedicatedServers } from "../environments/placement.ts";
import { sameSecret } from "../platform/secrets.ts";
import type { Workspace } from "../platform/workspace.ts";

/** The process is up. A restart would not bring PostgreSQL back, so that is not asked here. */
export function answerHealth(): Response {
  return Response.json({ status: "ok" });
}

/** Only PostgreSQL is needed to take work. Without Redis or a TypeDB server, accepted jobs wait. */
export async function answerReadiness({ db, log }: Workspace): Promise<Response> {
  try {
    await db.project.findFirst({ select: { id: true } });
    return Response.json({ status: "ready" });
  } catch (error) {
    log.warn({ err: error }, "not ready");
    return Response.json({ status: "PostgreSQL is unreachable or not migrated" }, { status: 503 });
  }
}

export async function answerMetrics(
  { db, settings, metrics }: Workspace,
  authorization: string | null,
): Promise<Response> {
  if (!settings.METRICS_TOKEN || !sameSecret(authorization, `Bearer ${settings.METRICS_TOKEN}`)) {
    return Response.json({ error: "Send METRICS_TOKEN as a bearer token." }, { status: 401 });
  }
  const unfinished = await db.job
    .groupBy({ by: ["lane", "status"], where: { status: { in: ["queued", "running"] } }, _count: true })
    .catch(() => []);
  metrics.backlog.reset();
  for (const { lane, status, _count } of unfinished) metrics.backlog.set({ lane, status }, _count);
  const dedicated = await dedicatedServers(db, settings).catch(() => undefined);
  if (dedicated) metrics.spareServers.set(dedicated.filter(({ tenant }) => !tenant).length);
  return new Response(await metrics.registry.metrics(), { headers: { "content-type": metrics.registry.contentType } });
}
