"use client";

import { useMutation, useQuery } from "@tanstack/react-query";
import type { Choices } from "@typeloom/workspace/deployments";
import { DiffViews } from "@/features/diff/diff-views.tsx";
import { JobsOf } from "@/features/jobs/job-progress.tsx";
import { useProject } from "@/features/project/project-context.ts";
import { useVersionTree } from "@/features/versions/use-versions.ts";
import { useTRPC } from "@/trpc/client.ts";
import { REFRESHES } from "@/trpc/query-client.ts";
import { Button } from "@/ui/button.tsx";
import { Page } from "@/ui/page.tsx";
import { QueryView } from "@/ui/query-view.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";
import { ConsentPanel } from "./consent-panel.tsx";
import { type Deployment, DeploymentStatus, describeOrigin } from "./deployment-status.tsx";
import { Outcome } from "./outcome.tsx";
import { PlanEffects } from "./plan-effects.tsx";
import { PlanQuestions } from "./plan-questions.tsx";
import { PlanScripts } from "./plan-scripts.tsx";

export function DeploymentPage({ number }: { number: number }) {
  const { projectId } = useProject();
  const deployment = useQuery(useTRPC().deployments.get.queryOptions({ projectId, number }));
  return <QueryView query={deployment}>{(data) => <DeploymentDetails deployment={data} />}</QueryView>;
}

function DeploymentDetails({ deployment }: { deployment: Deployment }) {
  const { projectId, can, href } = useProject();
  const trpc = useTRPC();
  const { number, status, version, environment, plan, choices } = deployment;
  const revision = useMutation(trpc.deployments.revise.mutationOptions(REFRESHES));
  const cancel = useMutation(trpc.deployments.cancel.mutationOptions(REFRESHES));
  const [before, after] = [useVersionTree(deployment.fromNumber), useVersionTree(version.number)];

  const editor = can("editor");
  const revisable = editor && (status === "waiting" || status === "blocked" || status === "failed");
  const revise = revisable
    ? (change: Choices) => revision.mutate({ projectId, number, choices: { ...choices, ...change } })
    : undefined;
  return (
    <Page
      back={{ href: href("deploy"), label: "Deploy" }}
      title={
        <>
          Version {version.number} to {environment.name} <DeploymentStatus {...deployment} />
        </>
      }
      description={
        <>
          #{number} · {describeOrigin(deployment)} <RelativeTime date={deployment.createdAt} />
          {deployment.fromNumber && ` · from version ${deployment.fromNumber}`}
          {deployment.approverName && ` · approved by ${deployment.approverName}`}
        </>
      }
      actions={
        <>
          {editor && ["planning", "waiting", "blocked"].includes(status) && (
            <Button variant="ghost" busy={cancel.isPending} onClick={() => cancel.mutate({ projectId, number })}>
              Cancel deployment
            </Button>
          )}
          {revise && (
            <Button busy={revision.isPending} onClick={() => revise({})}>
              Plan again
            </Button>
          )}
        </>
      }
    >
      <Outcome deployment={deployment} />
      {plan && revise && <PlanQuestions plan={plan} choices={choices} revise={revise} />}
      {plan && <PlanEffects plan={plan} />}
      {plan && status === "waiting" && <ConsentPanel key={plan.digest} deployment={deployment} plan={plan} />}
      <JobsOf subjectId={deployment.id} last={3} />
      {plan && (
        <DiffViews
          changes={plan.migrations.flatMap((migration) => migration.plan.changes)}
          before={before}
          after={after}
        />
      )}
      <PlanScripts plan={plan} choices={choices} revise={revise} />
    </Page>
  );
}
