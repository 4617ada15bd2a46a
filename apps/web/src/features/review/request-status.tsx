import { GitMerge, GitPullRequest, GitPullRequestClosed } from "lucide-react";
import type { Outputs } from "@/trpc/client.ts";
import { Badge } from "@/ui/badge.tsx";

export type ChangeRequest = Outputs["review"]["get"];

const LOOKS = {
  open: { tone: "success", icon: GitPullRequest, label: "Open" },
  merged: { tone: "accent", icon: GitMerge, label: "Merged" },
  closed: { tone: "neutral", icon: GitPullRequestClosed, label: "Closed" },
} as const;

export function RequestStatus({ status }: Pick<ChangeRequest, "status">) {
  const { tone, icon: Icon, label } = LOOKS[status];
  return (
    <Badge tone={tone} className="tracking-normal">
      <Icon aria-hidden /> {label}
    </Badge>
  );
}
