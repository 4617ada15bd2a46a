import { atLeast, type Role } from "@typeloom/workspace/roles";
import { createContext, useContext } from "react";
import type { Outputs } from "@/trpc/client.ts";

export type Project = Outputs["projects"]["get"];
export type Branch = Project["branches"][number];
export type Environment = Project["environments"][number];

export interface ProjectView {
  readonly projectId: string;
  /** Kept fresh by the project's subscription. */
  readonly project: Project;
  /** The one named by `?branch=`, or the default. */
  readonly branch: Branch;
  can(role: Role): boolean;
  /** A page of this project, on the current branch unless `query` says otherwise. */
  href(path: string, query?: Record<string, string | number | undefined>): string;
}

export const ProjectContext = createContext<ProjectView | null>(null);

export function useProject(): ProjectView {
  const view = useContext(ProjectContext);
  if (!view) throw new Error("useProject needs a ProjectFrame around it.");
  return view;
}

export function viewOf(project: Project, branch: Branch): ProjectView {
  return {
    projectId: project.id,
    project,
    branch,
    can: (role) => atLeast(project.role, role),
    href(path, query) {
      const entries = Object.entries({ branch: branch.isDefault ? undefined : branch.name, ...query });
      const search = new URLSearchParams(
        entries.flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])),
      );
      return `/projects/${project.id}/${path}${search.size > 0 ? `?${search}` : ""}`;
    },
  };
}
