"use client";

import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { ChangeList } from "@/features/diff/change-list.tsx";
import { type Environment, useProject } from "@/features/project/project-context.ts";
import { useTRPC } from "@/trpc/client.ts";
import { REFRESHES } from "@/trpc/query-client.ts";
import { Button } from "@/ui/button.tsx";
import { Notice } from "@/ui/notice.tsx";
import { useOpenDeployment } from "./use-open-deployment.ts";

export function DriftNotice({
  environment: { id: environmentId, name, versionNumber, driftChanges },
}: {
  environment: Environment;
}) {
  const { projectId, can, href } = useProject();
  const trpc = useTRPC();
  const router = useRouter();
  const undo = useMutation(trpc.deployments.create.mutationOptions(useOpenDeployment()));
  const keep = useMutation(trpc.environments.branchFromDrift.mutationOptions(REFRESHES));
  if (!driftChanges || !versionNumber) return null;

  const openBranch = { onSuccess: (branch: { name: string }) => router.push(href("design", { branch: branch.name })) };
  const actions = can("editor") && (
    <>
      <Button
        size="sm"
        busy={keep.isPending}
        onClick={() => keep.mutate({ projectId, environmentId, name: `drift/${name}` }, openBranch)}
      >
        Copy it into a branch
      </Button>
      <Button
        size="sm"
        busy={undo.isPending}
        onClick={() => undo.mutate({ projectId, environmentId, versionNumber, choices: { onDrift: "undo" } })}
      >
        Plan to undo it
      </Button>
    </>
  );
  return (
    <div className="flex flex-col gap-3">
      <Notice tone="warning" title={`The schema of ${name} has drifted`} action={actions}>
        These changes were made to the database outside Typeloom, after version {versionNumber} was deployed.
      </Notice>
      <ChangeList changes={driftChanges} />
    </div>
  );
}
