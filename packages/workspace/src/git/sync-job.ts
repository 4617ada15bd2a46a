import type { JobHandler } from "../jobs/handler.ts";
import { fromJson } from "../platform/json.ts";
import { settle } from "./settle.ts";
import { syncPullRequest } from "./sync-pull-request.ts";
import { syncPush } from "./sync-push.ts";
import type { GitEvent } from "./webhooks/provider.ts";

export const syncJob: JobHandler<"git-sync"> = {
  async run(context, payload) {
    const { db, projectId } = context;
    const delivery = await db.delivery.findFirst({ where: { id: payload.deliveryId, status: "received" } });
    if (!delivery) return;
    const link = await db.gitLink.findUnique({ where: { projectId } });
    const event = fromJson<GitEvent>(delivery.event);
    if (link && event?.kind === "push") return syncPush(context, { ...payload, link, event });
    if (link && event?.kind === "pull-request") return syncPullRequest(context, { ...payload, link, event });
    await settle(db, delivery.id, {
      status: "ignored",
      outcome: link ? "Nothing to do." : "The repository is no longer linked.",
    });
  },
  failed: ({ db }, { deliveryId }, outcome) => settle(db, deliveryId, { status: "failed", outcome }),
};
