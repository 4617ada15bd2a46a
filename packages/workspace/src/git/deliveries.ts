import type { ProjectScope } from "../access/scopes.ts";
import { audit } from "../audit/record.ts";
import { enqueue, type JobOwner } from "../jobs/enqueue.ts";
import { found, WorkspaceError } from "../platform/errors.ts";
import { PAGE_SIZE } from "../platform/inputs.ts";
import { fromJson } from "../platform/json.ts";
import { announce } from "../platform/project-events.ts";
import { sha256 } from "../platform/secrets.ts";
import { type Transaction, transact } from "../platform/transact.ts";
import type { Workspace } from "../platform/workspace.ts";
import type { GitEvent } from "./webhooks/provider.ts";
import { providerOf } from "./webhooks/providers.ts";
import { readEvent } from "./webhooks/read-event.ts";

/** One at a time for each project, so that commits are judged in a settled order. */
export const gitSerialKey = (projectId: string) => `git:${projectId}`;

function enqueueSync(
  tx: Transaction,
  owner: JobOwner & { projectId: string },
  deliveryId: string,
  redelivered: boolean,
) {
  return enqueue(
    tx,
    owner,
    "git-sync",
    { deliveryId, redelivered },
    { subjectId: deliveryId, serialKey: gitSerialKey(owner.projectId) },
  );
}

/** Verifies and stores a webhook call. Everything slow is left to a worker. */
export async function receiveWebhook(workspace: Workspace, projectId: string, headers: Headers, body: Uint8Array) {
  const link = await workspace.db.gitLink.findUnique({
    where: { projectId },
    include: { project: { select: { teamId: true } } },
  });
  // An unknown project gets the same answer as a wrong signature.
  if (!link || !providerOf(link).verify(headers, body, workspace.vault.open(link.webhookSecret))) {
    throw new WorkspaceError("unauthenticated", "The signature does not match this webhook's secret.");
  }
  const provider = providerOf(link);
  const event = readEvent(provider, headers, body);
  const externalId = sha256(provider.deliveryId(headers) ?? body);
  const state = event.kind === "other" ? { status: "ignored" as const, outcome: "Nothing to do." } : {};

  return transact(workspace, async (tx) => {
    const [delivery] = await tx.db.delivery.createManyAndReturn({
      data: { projectId, externalId, event, ...state },
      skipDuplicates: true,
    });
    if (!delivery) return { status: "duplicate" as const };
    if (delivery.status === "received")
      await enqueueSync(tx, { teamId: link.project.teamId, projectId }, delivery.id, false);
    await announce(tx.db, projectId);
    return { status: delivery.status };
  });
}

export async function listDeliveries({ db, projectId }: ProjectScope, cursor?: string | null) {
  const rows = await db.delivery.findMany({
    where: { projectId },
    orderBy: [{ createdAt: "desc" }, { id: "desc" }],
    take: PAGE_SIZE + 1,
    ...(cursor ? { cursor: { id: cursor } } : {}),
    select: {
      id: true,
      event: true,
      status: true,
      outcome: true,
      versionNumber: true,
      createdAt: true,
      deployments: DEPLOYMENTS,
    },
  });
  const items = rows
    .slice(0, PAGE_SIZE)
    .map((row) => ({ ...row, event: found(fromJson<GitEvent>(row.event), "event") }));
  return { items, nextCursor: rows[PAGE_SIZE]?.id ?? null };
}

const DEPLOYMENTS = {
  select: { number: true, status: true, confirmedAt: true, environment: { select: { name: true } } },
  orderBy: { number: "asc" },
} as const;

/** Handles a delivery again. It still applies nothing twice, and moves nothing back. */
export function redeliver(scope: ProjectScope, deliveryId: string): Promise<void> {
  const { teamId, projectId } = scope;
  return transact(scope, async (tx) => {
    const { id } = found(await tx.db.delivery.findFirst({ where: { id: deliveryId, projectId } }), "delivery");
    await tx.db.delivery.update({ where: { id }, data: { status: "received", outcome: null } });
    await enqueueSync(tx, { teamId, projectId }, id, true);
    await audit(tx.db, scope, "git.redeliver", "had a webhook delivery handled again");
    await announce(tx.db, projectId);
  });
}
