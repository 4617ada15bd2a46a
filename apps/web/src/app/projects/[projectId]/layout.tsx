import { getProject } from "@typeloom/workspace/projects";
import type { ReactNode } from "react";
import { ProjectFrame } from "@/features/project/project-frame.tsx";
import { requireProject } from "@/server/pages.ts";

export default async function ProjectLayout({
  params,
  children,
}: {
  params: Promise<{ projectId: string }>;
  children: ReactNode;
}) {
  const scope = await requireProject((await params).projectId);
  return (
    <ProjectFrame user={scope.actor} initial={await getProject(scope)}>
      {children}
    </ProjectFrame>
  );
}
