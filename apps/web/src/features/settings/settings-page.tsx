"use client";

import { GitSettings } from "@/features/git/git-settings.tsx";
import { useProject } from "@/features/project/project-context.ts";
import { useTRPCClient } from "@/trpc/client.ts";
import { List, Page, Section } from "@/ui/page.tsx";
import { DangerRow, RenameCard } from "./setting-rows.tsx";

export function SettingsPage() {
  const { projectId, project, can } = useProject();
  const { projects } = useTRPCClient();
  return (
    <Page title="Settings">
      <RenameCard
        label="Project name"
        name={project.name}
        allowed={can("admin")}
        rename={(name) => projects.rename.mutate({ projectId, name })}
      />
      <GitSettings />
      {can("admin") && (
        <Section title="Delete">
          <List>
            <DangerRow
              confirm={{
                title: `Delete ${project.name}?`,
                description:
                  "Its versions go, and so do the databases that Typeloom made for it. Databases that you connected are left as they are.",
                submitLabel: "Delete project",
                mustType: project.name,
                run: () =>
                  projects.delete.mutate({ projectId }).then(() => window.location.assign(`/teams/${project.team.id}`)),
              }}
            />
          </List>
        </Section>
      )}
    </Page>
  );
}
