"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { useTRPC } from "@/trpc/client.ts";
import { BY_CURSOR } from "@/trpc/query-client.ts";
import { Badge } from "@/ui/badge.tsx";
import { List, Page, Row } from "@/ui/page.tsx";
import { LoadMore, QueryView } from "@/ui/query-view.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";
import { useTeam } from "./team-frame.tsx";

export function AuditPage() {
  const { teamId } = useTeam();
  const events = useInfiniteQuery(useTRPC().teams.audit.infiniteQueryOptions({ teamId }, BY_CURSOR));
  return (
    <Page title="Audit log" description="Who changed and deployed what.">
      <QueryView query={events}>
        {({ pages }) => (
          <List>
            {pages
              .flatMap(({ items }) => items)
              .map(({ id, actorName, summary, projectName, createdAt }) => (
                <Row key={id}>
                  <span className="min-w-0 flex-1 break-words text-muted">
                    <span className="font-medium text-fg">{actorName}</span> {summary}
                  </span>
                  {projectName && (
                    <Badge title={projectName} className="max-w-48">
                      <span className="truncate">{projectName}</span>
                    </Badge>
                  )}
                  <span className="w-28 shrink-0 text-right text-subtle">
                    <RelativeTime date={createdAt} />
                  </span>
                </Row>
              ))}
          </List>
        )}
      </QueryView>
      <LoadMore query={events} />
    </Page>
  );
}
