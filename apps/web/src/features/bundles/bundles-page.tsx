"use client";

import { useMutation, useQuery } from "@tanstack/react-query";
import { Download, Hammer } from "lucide-react";
import { JobProgress } from "@/features/jobs/job-progress.tsx";
import { useJob } from "@/features/jobs/use-job.ts";
import { useProject } from "@/features/project/project-context.ts";
import { VersionSelect } from "@/features/versions/version-select.tsx";
import { plural } from "@/lib/plural.ts";
import { useUrlNumber } from "@/lib/use-url-state.ts";
import { type Outputs, useTRPC } from "@/trpc/client.ts";
import { Button, buttonClass } from "@/ui/button.tsx";
import { Card, Page } from "@/ui/page.tsx";
import { QueryView } from "@/ui/query-view.tsx";
import { UsageGuide } from "./usage-guide.tsx";

type Bundle = Outputs["bundles"]["list"][number];

const TARGETS: Record<Bundle["target"], { title: string; description: string }> = {
  typescript: { title: "TypeScript", description: "A typed client with zod validators, as an npm package." },
  python: { title: "Python", description: "Pydantic models with the same operations, as a pip package." },
  "json-schema": { title: "JSON Schema", description: "Every type as a schema, usable as OpenAPI components." },
  docs: { title: "Reference", description: "A static site that documents the schema, with diagrams." },
};

export function BundlesPage() {
  const { projectId, branch } = useProject();
  const [number, setNumber] = useUrlNumber("version", branch.head?.number ?? 1);
  const bundles = useQuery(useTRPC().bundles.list.queryOptions({ projectId, number }));
  const folder = `/api/projects/${projectId}/versions/${number}`;
  return (
    <Page
      title="Bundles"
      description="Typed code for a version of the schema."
      actions={<VersionSelect aria-label="Version" className="w-72" value={number} onPick={setNumber} />}
    >
      <QueryView query={bundles}>
        {(all) => (
          <div className="grid gap-3 md:grid-cols-2">
            {all.map((bundle) => (
              <BundleCard
                key={`${number} ${bundle.target}`}
                bundle={bundle}
                number={number}
                url={`${folder}/${bundle.target}.zip`}
              />
            ))}
          </div>
        )}
      </QueryView>
      <UsageGuide packageName={bundles.data?.[0]?.built?.name} folder={folder} />
    </Page>
  );
}

function BundleCard({ bundle: { target, built }, number, url }: { bundle: Bundle; number: number; url: string }) {
  const { projectId } = useProject();
  const build = useMutation(useTRPC().bundles.build.mutationOptions());
  const job = useJob(build.data?.jobId);
  const { title, description } = TARGETS[target];
  return (
    <Card className="flex flex-col">
      <div className="flex flex-1 items-start gap-4 p-4">
        <div className="min-w-0 flex-1">
          <h2 className="font-semibold">{title}</h2>
          <p className="text-muted">{description}</p>
          <p className="mt-1 text-xs text-subtle">
            {built
              ? `${plural(built.fileCount, "file")}, ${Math.ceil(built.size / 1024)} KB`
              : "Not built for this version"}
          </p>
        </div>
        {built ? (
          <a download href={url} aria-label={`Download the ${title} bundle`} className={buttonClass({})}>
            <Download aria-hidden className="size-3.5" /> Download
          </a>
        ) : (
          <Button
            icon={Hammer}
            aria-label={`Build the ${title} bundle`}
            busy={build.isPending || job?.finishedAt === null}
            onClick={() => build.mutate({ projectId, number, target })}
          >
            Build
          </Button>
        )}
      </div>
      {job && !built && (
        <div className="border-t">
          <JobProgress job={job} />
        </div>
      )}
    </Card>
  );
}
