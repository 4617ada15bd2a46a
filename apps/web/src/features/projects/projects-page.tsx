"use client";

import { useQuery } from "@tanstack/react-query";
import { Boxes, Plus } from "lucide-react";
import { useRouter } from "next/navigation";
import { useMemo, useState } from "react";
import { useCommands } from "@/features/shell/commands.ts";
import { useTeam } from "@/features/teams/team-frame.tsx";
import { plural } from "@/lib/plural.ts";
import { useTRPC } from "@/trpc/client.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { Card, List, Page, Row } from "@/ui/page.tsx";
import { QueryView } from "@/ui/query-view.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";
import { NewProjectDialog, type SourceKind } from "./new-project-dialog.tsx";

export function ProjectsPage() {
  const { teamId, can } = useTeam();
  const router = useRouter();
  const projects = useQuery(useTRPC().projects.list.queryOptions({ teamId }));
  const [creating, setCreating] = useState<SourceKind>();
  useCommands(
    useMemo(
      () =>
        (projects.data ?? []).map(({ id, name }) => ({
          group: "Projects",
          title: name,
          icon: <Boxes />,
          run: () => router.push(`/projects/${id}/design`),
        })),
      [projects.data, router],
    ),
  );

  const firstSteps = can("editor") && (
    <>
      <Button onClick={() => setCreating("example")}>Try an example</Button>
      <Button onClick={() => setCreating("files")}>Import a schema</Button>
    </>
  );
  return (
    <Page
      title="Projects"
      actions={
        can("editor") && (
          <Button variant="primary" icon={Plus} onClick={() => setCreating("example")}>
            New project
          </Button>
        )
      }
    >
      <QueryView query={projects}>
        {(all) =>
          all.length === 0 ? (
            <Card>
              <EmptyState icon={Boxes} title="No projects yet" action={firstSteps}>
                A project holds one schema, its history, and the databases that run it.
              </EmptyState>
            </Card>
          ) : (
            <List>
              {all.map(({ id, name, versionCount, updatedAt, environments }) => (
                <Row key={id} href={`/projects/${id}/design`} className="py-3">
                  <div className="min-w-0 flex-1">
                    <p className="truncate font-medium">{name}</p>
                    <p className="text-xs text-subtle">
                      {plural(versionCount, "version")} · changed <RelativeTime date={updatedAt} />
                    </p>
                  </div>
                  {environments.map(
                    ({ name, version }) =>
                      version && (
                        <Badge key={name}>
                          {name} v{version.number}
                        </Badge>
                      ),
                  )}
                </Row>
              ))}
            </List>
          )
        }
      </QueryView>
      {creating && <NewProjectDialog initialKind={creating} onClose={() => setCreating(undefined)} />}
    </Page>
  );
}
