"use client";

import { useQuery } from "@tanstack/react-query";
import type { Actor } from "@typeloom/workspace/access";
import {
  GitBranch,
  GitPullRequest,
  History,
  Package,
  Rocket,
  Settings,
  Shapes,
  SquareTerminal,
  Table2,
} from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { AppFrame, CrumbDivider } from "@/features/shell/app-frame.tsx";
import { useUrlState } from "@/lib/use-url-state.ts";
import { useTRPC } from "@/trpc/client.ts";
import { LinkButton } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { BranchMenu } from "./branch-menu.tsx";
import { type Project, ProjectContext, viewOf } from "./project-context.ts";
import { useLiveProject } from "./use-live-project.ts";

const TABS = [
  { label: "Design", path: "design", icon: <Shapes /> },
  { label: "Versions", path: "versions", icon: <History /> },
  { label: "Changes", path: "changes", icon: <GitPullRequest /> },
  { label: "Deploy", path: "deploy", icon: <Rocket /> },
  { label: "Playground", path: "playground", icon: <SquareTerminal /> },
  { label: "Data", path: "data", icon: <Table2 /> },
  { label: "Bundles", path: "bundles", icon: <Package /> },
  { label: "Settings", path: "settings", icon: <Settings /> },
];

export function ProjectFrame({ user, initial, children }: { user: Actor; initial: Project; children: ReactNode }) {
  const trpc = useTRPC();
  const { data: project } = useQuery({
    ...trpc.projects.get.queryOptions({ projectId: initial.id }),
    initialData: initial,
  });
  useLiveProject(project.id);

  const [wanted] = useUrlState("branch");
  const named = project.branches.find(({ name, isDefault }) => (wanted === undefined ? isDefault : name === wanted));
  const branch = named ?? project.branches[0];
  if (!branch) throw new Error("A project always has its default branch.");
  const view = useMemo(() => viewOf(project, branch), [project, branch]);
  const tabs = useMemo(() => TABS.map(({ path, ...tab }) => ({ ...tab, href: view.href(path) })), [view]);

  const crumbs = (
    <>
      <LinkButton
        href={`/teams/${project.team.id}`}
        prefetch={false}
        variant="ghost"
        size="sm"
        className="text-sm max-md:hidden"
      >
        <span className="max-w-32 truncate">{project.team.name}</span>
      </LinkButton>
      <CrumbDivider />
      <span title={project.name} className="max-w-40 truncate px-2 font-medium">
        {project.name}
      </span>
      <CrumbDivider />
      <BranchMenu />
    </>
  );
  return (
    <ProjectContext value={view}>
      <AppFrame user={user} crumbs={crumbs} tabs={tabs}>
        {named ? (
          children
        ) : (
          <EmptyState
            icon={GitBranch}
            title={`There is no branch called ${wanted}`}
            action={<LinkButton href={view.href("design")}>Open {branch.name}</LinkButton>}
          >
            It may have been merged or deleted. Its versions are still in the history.
          </EmptyState>
        )}
      </AppFrame>
    </ProjectContext>
  );
}
