"use client";

import { GitCompareArrows, Rocket } from "lucide-react";
import { ChangeCounts } from "@/features/diff/change-list.tsx";
import { useProject } from "@/features/project/project-context.ts";
import { Badge } from "@/ui/badge.tsx";
import { LinkButton } from "@/ui/button.tsx";
import { List, Page, Row } from "@/ui/page.tsx";
import { LoadMore, QueryView } from "@/ui/query-view.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";
import { useVersionPages } from "./use-versions.ts";

export function VersionsPage() {
  const { project, href } = useProject();
  const versions = useVersionPages();
  return (
    <Page
      title="Versions"
      description="Every saved state of the project, on every branch."
      actions={
        project.versionCount > 1 && (
          <LinkButton icon={GitCompareArrows} href={href("versions/compare")}>
            Compare
          </LinkButton>
        )
      }
    >
      <QueryView query={versions}>
        {({ pages }) => (
          <List>
            {pages
              .flatMap(({ items }) => items)
              .map((version) => (
                <Row key={version.id} href={href(`versions/${version.number}`)} className="py-2.5">
                  <span className="w-10 shrink-0 font-mono text-xs text-subtle">v{version.number}</span>
                  <div className="min-w-0 flex-1">
                    <p className="truncate font-medium">{version.message}</p>
                    <p className="truncate text-xs text-subtle">
                      <Byline {...version} />
                    </p>
                  </div>
                  {project.environments.map(
                    ({ id, name, versionNumber, branchId }) =>
                      versionNumber === version.number &&
                      !branchId && (
                        <Badge key={id} tone="accent">
                          <Rocket aria-hidden /> {name}
                        </Badge>
                      ),
                  )}
                  {version.status === "invalid" ? (
                    <Badge tone="danger">has errors</Badge>
                  ) : (
                    <ChangeCounts count={version.changeCount} />
                  )}
                </Row>
              ))}
          </List>
        )}
      </QueryView>
      <LoadMore query={versions} />
    </Page>
  );
}

export function Byline({
  authorName,
  branchName,
  commit,
  createdAt,
}: {
  authorName: string;
  branchName: string;
  commit: string | null;
  createdAt: Date;
}) {
  return (
    <>
      {authorName} on {branchName}
      {commit && ` · commit ${commit.slice(0, 7)}`} · <RelativeTime date={createdAt} />
    </>
  );
}
