"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { GitPullRequest, Plus } from "lucide-react";
import { useState } from "react";
import { NewBranchDialog } from "@/features/project/branch-menu.tsx";
import { useProject } from "@/features/project/project-context.ts";
import { useTRPC } from "@/trpc/client.ts";
import { BY_CURSOR } from "@/trpc/query-client.ts";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { Card, List, Page, Row, Section } from "@/ui/page.tsx";
import { LoadMore, QueryView } from "@/ui/query-view.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";
import { BranchRow } from "./branch-row.tsx";
import { RequestStatus } from "./request-status.tsx";

export function ChangesPage() {
  const { projectId, project, can, href } = useProject();
  const query = useInfiniteQuery(useTRPC().review.list.infiniteQueryOptions({ projectId }, BY_CURSOR));
  const requests = query.data?.pages.flatMap(({ items }) => items) ?? [];
  const branches = project.branches.filter(({ isDefault }) => !isDefault);
  const [branching, setBranching] = useState(false);
  return (
    <Page
      title="Changes"
      description="Work on a branch, try it on its preview database, and merge it after review."
      actions={
        can("editor") && (
          <Button icon={Plus} onClick={() => setBranching(true)}>
            New branch
          </Button>
        )
      }
    >
      {branches.length > 0 && (
        <Section title="Branches">
          <List>
            {branches.map((branch) => (
              <BranchRow
                key={branch.id}
                branch={branch}
                requestNumber={
                  requests.find(({ branchId, status }) => branchId === branch.id && status === "open")?.number
                }
              />
            ))}
          </List>
        </Section>
      )}
      <Section title="Change requests">
        <QueryView query={query}>
          {() =>
            requests.length === 0 ? (
              <Card>
                <EmptyState icon={GitPullRequest} title="No change requests yet">
                  {branches.length > 0
                    ? "Save a version on a branch, then request a review."
                    : "Make a new branch to propose a change."}
                </EmptyState>
              </Card>
            ) : (
              <List>
                {requests.map(({ number, title, status, authorName, branchName, createdAt }) => (
                  <Row key={number} href={href(`changes/${number}`, { branch: undefined })} className="py-2.5">
                    <span className="w-10 shrink-0 font-mono text-xs text-subtle">#{number}</span>
                    <div className="min-w-0 flex-1">
                      <p className="truncate font-medium">{title}</p>
                      <p className="truncate text-xs text-subtle">
                        {authorName} · {branchName} into main · <RelativeTime date={createdAt} />
                      </p>
                    </div>
                    <RequestStatus status={status} />
                  </Row>
                ))}
              </List>
            )
          }
        </QueryView>
        <LoadMore query={query} />
      </Section>
      {branching && <NewBranchDialog onClose={() => setBranching(false)} />}
    </Page>
  );
}
