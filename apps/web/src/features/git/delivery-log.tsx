"use client";

import { useInfiniteQuery, useMutation } from "@tanstack/react-query";
import { RefreshCw, Webhook } from "lucide-react";
import Link from "next/link";
import { DeploymentStatus } from "@/features/deploy/deployment-status.tsx";
import { useProject } from "@/features/project/project-context.ts";
import { type Outputs, useTRPC } from "@/trpc/client.ts";
import { BY_CURSOR, REFRESHES } from "@/trpc/query-client.ts";
import { Badge, type Tone } from "@/ui/badge.tsx";
import { IconButton } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { Card, List, Row, Section } from "@/ui/page.tsx";
import { Prose } from "@/ui/prose.tsx";
import { LoadMore, QueryView } from "@/ui/query-view.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";

type Delivery = Outputs["git"]["deliveries"]["items"][number];

const TONES: Record<Delivery["status"], Tone> = {
  received: "accent",
  ignored: "neutral",
  checked: "success",
  accepted: "success",
  failed: "danger",
};

function titleOf(event: Delivery["event"]): string {
  if (event.kind === "other") return event.description;
  return `${event.kind === "push" ? `Push to ${event.branch}` : `Pull request ${event.number}`} · ${event.commit.slice(0, 7)}`;
}

export function DeliveryLog() {
  const { projectId } = useProject();
  const query = useInfiniteQuery(useTRPC().git.deliveries.infiniteQueryOptions({ projectId }, BY_CURSOR));
  return (
    <Section title="Deliveries">
      <QueryView query={query}>
        {({ pages }) =>
          pages[0]?.items.length === 0 ? (
            <Card>
              <EmptyState icon={Webhook} title="No deliveries yet">
                Add the webhook to the repository, then push a commit.
              </EmptyState>
            </Card>
          ) : (
            <List aria-label="Deliveries">
              {pages
                .flatMap(({ items }) => items)
                .map((delivery) => (
                  <DeliveryRow key={delivery.id} delivery={delivery} />
                ))}
            </List>
          )
        }
      </QueryView>
      <LoadMore query={query} />
    </Section>
  );
}

function DeliveryRow({
  delivery: { id, event, status, outcome, versionNumber, deployments, createdAt },
}: {
  delivery: Delivery;
}) {
  const { projectId, can, href } = useProject();
  const redeliver = useMutation(useTRPC().git.redeliver.mutationOptions(REFRESHES));
  return (
    <Row className="py-2.5">
      <span className="w-18 shrink-0">
        <Badge tone={TONES[status]}>{status}</Badge>
      </span>
      <div className="min-w-0 flex-1">
        <p className="truncate">
          <span className="mr-2 font-medium">{titleOf(event)}</span>
          <span className="text-xs text-subtle">
            <RelativeTime date={createdAt} />
          </span>
        </p>
        {outcome && (
          <p className="break-words whitespace-pre-line text-muted">
            <Prose text={outcome} />
          </p>
        )}
      </div>
      {deployments.map((deployment) => (
        <Link
          key={deployment.number}
          href={href(`deploy/${deployment.number}`)}
          className="flex items-center gap-2 text-xs text-subtle"
        >
          {deployment.environment.name} <DeploymentStatus {...deployment} />
        </Link>
      ))}
      {versionNumber && (
        <Link href={href(`versions/${versionNumber}`)} className="font-mono text-xs text-accent hover:underline">
          v{versionNumber}
        </Link>
      )}
      {can("editor") && (
        <IconButton
          icon={RefreshCw}
          label="Redeliver"
          disabled={status === "received" || event.kind === "other"}
          onClick={() => redeliver.mutate({ projectId, deliveryId: id })}
        />
      )}
    </Row>
  );
}
