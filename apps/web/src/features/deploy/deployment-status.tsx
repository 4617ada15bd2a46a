import type { Outputs } from "@/trpc/client.ts";
import { Badge, type Tone } from "@/ui/badge.tsx";
import { Spinner } from "@/ui/spinner.tsx";

export type Deployment = Outputs["deployments"]["get"];

const LOOKS: Record<Deployment["status"], { tone: Tone; label: string }> = {
  planning: { tone: "accent", label: "Planning" },
  blocked: { tone: "danger", label: "Blocked" },
  waiting: { tone: "warning", label: "Needs confirmation" },
  running: { tone: "accent", label: "Migrating" },
  succeeded: { tone: "success", label: "Deployed" },
  failed: { tone: "danger", label: "Failed" },
  cancelled: { tone: "neutral", label: "Cancelled" },
};

export function DeploymentStatus({ status, confirmedAt }: Pick<Deployment, "status" | "confirmedAt">) {
  const { tone, label } = LOOKS[status];
  return (
    <Badge tone={tone} className="tracking-normal">
      {tone === "accent" && <Spinner />}
      {status === "waiting" && confirmedAt ? "Needs approval" : label}
    </Badge>
  );
}

const ORIGINS: Record<string, string> = {
  promote: "Promoted",
  rollback: "Rolled back",
  git: "Pushed",
  preview: "Previewed",
};

export function describeOrigin({
  origin,
  authorName,
  commit,
}: Pick<Deployment, "origin" | "authorName" | "commit">): string {
  return `${ORIGINS[origin] ?? "Requested"} by ${authorName}${commit ? ` as commit ${commit.slice(0, 7)}` : ""}`;
}
