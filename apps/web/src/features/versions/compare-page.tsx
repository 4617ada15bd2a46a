"use client";

import { useQuery } from "@tanstack/react-query";
import { DiffViews } from "@/features/diff/diff-views.tsx";
import { PlannedMigration } from "@/features/diff/planned-migration.tsx";
import { useProject } from "@/features/project/project-context.ts";
import { useUrlNumber } from "@/lib/use-url-state.ts";
import { useTRPC } from "@/trpc/client.ts";
import { NOT_LIVE } from "@/trpc/query-client.ts";
import { Field } from "@/ui/form.tsx";
import { ErrorNotice } from "@/ui/notice.tsx";
import { Page } from "@/ui/page.tsx";
import { useVersionTree } from "./use-versions.ts";
import { VersionSelect } from "./version-select.tsx";

export function ComparePage() {
  const { projectId, project, href } = useProject();
  const [from, setFrom] = useUrlNumber("from", Math.max(1, project.versionCount - 1));
  const [to, setTo] = useUrlNumber("to", project.versionCount);
  const { data, error } = useQuery(useTRPC().versions.compare.queryOptions({ projectId, from, to }, NOT_LIVE));
  const [before, after] = [useVersionTree(from), useVersionTree(to)];
  return (
    <Page title="Compare versions" back={{ href: href("versions"), label: "Versions" }}>
      <div className="grid grid-cols-2 gap-3">
        <Field label="From">
          <VersionSelect value={from} onPick={setFrom} />
        </Field>
        <Field label="To">
          <VersionSelect value={to} onPick={setTo} />
        </Field>
      </div>
      {error ? <ErrorNotice error={error} /> : <DiffViews changes={data?.changes} before={before} after={after} />}
      {data && <PlannedMigration plan={data.plan} />}
    </Page>
  );
}
