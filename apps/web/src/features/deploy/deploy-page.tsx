"use client";

import { useInfiniteQuery } from "@tanstack/react-query";
import { Plus, Rocket } from "lucide-react";
import { useState } from "react";
import { useProject } from "@/features/project/project-context.ts";
import { useTRPC } from "@/trpc/client.ts";
import { BY_CURSOR } from "@/trpc/query-client.ts";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { Card, List, Page, Row, Section } from "@/ui/page.tsx";
import { LoadMore, QueryView } from "@/ui/query-view.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";
import { DeploymentStatus, describeOrigin } from "./deployment-status.tsx";
import { DriftNotice } from "./drift-notice.tsx";
import { EnvironmentCard } from "./environment-card.tsx";
import { NewEnvironmentDialog } from "./environment-dialogs.tsx";

export function DeployPage() {
  const { project, can } = useProject();
  const [adding, setAdding] = useState(false);
  const environments = project.environments.filter(({ branchId }) => !branchId);
  return (
    <Page
      title="Deploy"
      description="Each environment is one database at a known version."
      actions={
        can("admin") && (
          <Button icon={Plus} onClick={() => setAdding(true)}>
            Add environment
          </Button>
        )
      }
    >
      <div className="grid gap-3 empty:hidden md:grid-cols-3">
        {environments.map((environment, index) => (
          <EnvironmentCard key={environment.id} environment={environment} next={environments[index + 1]} />
        ))}
      </div>
      {environments.map((environment) => (
        <DriftNotice key={environment.id} environment={environment} />
      ))}
      <History />
      {adding && <NewEnvironmentDialog onClose={() => setAdding(false)} />}
    </Page>
  );
}

function History() {
  const { projectId, href } = useProject();
  const deployments = useInfiniteQuery(useTRPC().deployments.list.infiniteQueryOptions({ projectId }, BY_CURSOR));
  return (
    <Section title="History">
      <QueryView query={deployments}>
        {({ pages }) =>
          pages[0]?.items.length === 0 ? (
            <Card>
              <EmptyState icon={Rocket} title="Nothing has been deployed yet">
                Press Deploy on an environment to read the plan for it.
              </EmptyState>
            </Card>
          ) : (
            <List>
              {pages
                .flatMap(({ items }) => items)
                .map((deployment) => (
                  <Row key={deployment.id} href={href(`deploy/${deployment.number}`)} className="py-2.5">
                    <span className="w-10 shrink-0 font-mono text-xs text-subtle">#{deployment.number}</span>
                    <div className="min-w-0 flex-1">
                      <p className="truncate">
                        <span className="mr-2 font-medium">
                          v{deployment.version.number} to {deployment.environment.name}
                        </span>
                        <span className="text-muted">{deployment.version.message}</span>
                      </p>
                      <p className="truncate text-xs text-subtle">
                        {describeOrigin(deployment)} · <RelativeTime date={deployment.createdAt} />
                      </p>
                    </div>
                    <DeploymentStatus {...deployment} />
                  </Row>
                ))}
            </List>
          )
        }
      </QueryView>
      <LoadMore query={deployments} />
    </Section>
  );
}
