import { useProject } from "@/features/project/project-context.ts";
import { LinkButton } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Report } from "@/ui/report.tsx";
import type { Deployment } from "./deployment-status.tsx";

/** How a deployment ended, or why it cannot go on. */
export function Outcome({ deployment: { status, error, plan, version, environment } }: { deployment: Deployment }) {
  const { href } = useProject();
  switch (status) {
    case "succeeded": {
      const query = { env: environment.name };
      const nextSteps = (
        <>
          <LinkButton size="sm" href={href("data", query)}>
            Load or browse data
          </LinkButton>
          <LinkButton size="sm" href={href("playground", query)}>
            Query it
          </LinkButton>
        </>
      );
      return (
        <Notice
          tone="success"
          title={`Version ${version.number} was deployed to ${environment.name}.`}
          action={nextSteps}
        />
      );
    }
    case "failed":
      return (
        <Notice tone="danger" title="The deployment failed">
          <Report text={error ?? ""} />
        </Notice>
      );
    case "cancelled":
      return <Notice title="The deployment was cancelled">{error}</Notice>;
    case "blocked":
      return (
        <Notice tone="danger" title="This plan cannot run yet. The database is unchanged.">
          {plan?.problems.map(({ message }) => (
            <Report key={message} text={message} />
          ))}
        </Notice>
      );
    case "planning":
    case "waiting":
    case "running":
      return null;
  }
}
