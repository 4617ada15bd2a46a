"use client";

import { useQuery } from "@tanstack/react-query";
import { Download, Package, RotateCcw } from "lucide-react";
import { useRouter } from "next/navigation";
import { DeployButton } from "@/features/deploy/deploy-dialog.tsx";
import { DiffViews } from "@/features/diff/diff-views.tsx";
import { PlannedMigration } from "@/features/diff/planned-migration.tsx";
import { PushButton } from "@/features/git/push-button.tsx";
import { JobsOf } from "@/features/jobs/job-progress.tsx";
import { useProject } from "@/features/project/project-context.ts";
import { plural } from "@/lib/plural.ts";
import { type Outputs, useTRPC, useTRPCClient } from "@/trpc/client.ts";
import { buttonClass, LinkButton } from "@/ui/button.tsx";
import { ConfirmButton } from "@/ui/confirm-button.tsx";
import { Notice, ProblemList } from "@/ui/notice.tsx";
import { Page } from "@/ui/page.tsx";
import { QueryView } from "@/ui/query-view.tsx";
import { useVersionTree } from "./use-versions.ts";
import { Byline } from "./versions-page.tsx";

type Version = Outputs["versions"]["get"];

export function VersionPage({ number }: { number: number }) {
  const { projectId } = useProject();
  const version = useQuery(useTRPC().versions.get.queryOptions({ projectId, number }));
  return <QueryView query={version}>{(data) => <VersionDetails version={data} />}</QueryView>;
}

function VersionDetails({ version }: { version: Version }) {
  const { href } = useProject();
  const before = useVersionTree(version.parentNumber);
  const after = useVersionTree(version.number);
  const errors = version.problems.filter(({ severity }) => severity === "error");
  return (
    <Page
      back={{ href: href("versions"), label: "Versions" }}
      title={
        <span>
          <span className="mr-1 text-subtle">v{version.number}</span> {version.message}
        </span>
      }
      description={
        <>
          <Byline {...version} />
          {version.parentNumber && ` · compared with v${version.parentNumber}`}
        </>
      }
      actions={<VersionActions version={version} />}
    >
      {errors.length > 0 && (
        <Notice tone="danger" title={`This version has ${plural(errors.length, "error")}, so it cannot be deployed.`}>
          <ProblemList problems={errors} />
        </Notice>
      )}
      <JobsOf subjectId={version.id} />
      <DiffViews changes={version.comparison?.changes} before={before} after={after} />
      {version.comparison && errors.length === 0 && <PlannedMigration plan={version.comparison.plan} />}
    </Page>
  );
}

function VersionActions({ version: { number, status } }: { version: Version }) {
  const { projectId, branch, can, href } = useProject();
  const client = useTRPCClient();
  const router = useRouter();
  async function restore() {
    const restored = await client.versions.restore.mutate({ projectId, branchId: branch.id, number });
    router.push(href(`versions/${restored.number}`));
  }
  return (
    <>
      <a
        download
        href={`/api/projects/${projectId}/versions/${number}/source.zip`}
        className={buttonClass({ variant: "ghost" })}
      >
        <Download aria-hidden className="size-3.5" /> Files
      </a>
      {status !== "invalid" && (
        <LinkButton variant="ghost" icon={Package} href={href("bundles", { version: number })}>
          Bundles
        </LinkButton>
      )}
      <PushButton number={number} />
      {can("editor") && branch.head?.number !== number && (
        <ConfirmButton
          icon={RotateCcw}
          confirm={{
            title: `Restore version ${number} on ${branch.name}?`,
            description:
              "It becomes the branch's next version. Unsaved work in the draft is saved first, and no database changes until you deploy.",
            submitLabel: "Restore version",
            run: restore,
          }}
        >
          Restore
        </ConfirmButton>
      )}
      {status !== "invalid" && <DeployButton versionNumber={number} variant="primary" />}
    </>
  );
}
