"use client";

import { useMutation } from "@tanstack/react-query";
import { ArrowRight, Ellipsis, GitBranch, Plug, Radar, Shield, ShieldOff, Trash2, Undo2 } from "lucide-react";
import Link from "next/link";
import { useState } from "react";
import { JobProgress } from "@/features/jobs/job-progress.tsx";
import { useJobsOf } from "@/features/jobs/use-job.ts";
import { type Environment, useProject } from "@/features/project/project-context.ts";
import { useTRPC } from "@/trpc/client.ts";
import { REFRESHES } from "@/trpc/query-client.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { Menu, MenuItem, MenuSeparator } from "@/ui/menu.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";
import { DeployButton } from "./deploy-dialog.tsx";
import { DeleteEnvironmentDialog, ReconnectDialog } from "./environment-dialogs.tsx";
import { useOpenDeployment } from "./use-open-deployment.ts";

/** `next` is the environment that this one promotes to. */
export function EnvironmentCard({ environment, next }: { environment: Environment; next: Environment | undefined }) {
  const { projectId, branch, can, href } = useProject();
  const { id, name, versionNumber, distribution, driftCheckedAt, driftChanges, gitBranch } = environment;
  const promote = useMutation(useTRPC().deployments.promote.mutationOptions(useOpenDeployment()));
  const job = useJobsOf(id).at(-1);
  const head = branch.head?.number ?? 1;
  return (
    <section aria-label={name} className="flex flex-col overflow-hidden rounded-lg border bg-surface">
      <div className="flex flex-1 flex-col gap-3 p-4">
        <div className="flex h-6 items-center gap-2">
          <h2 className="truncate font-semibold">{name}</h2>
          {environment.protected && (
            <Badge>
              <Shield aria-hidden /> protected
            </Badge>
          )}
          {gitBranch && (
            <Badge className="min-w-0 shrink">
              <GitBranch aria-hidden /> <span className="truncate">{gitBranch}</span>
            </Badge>
          )}
          {can("editor") && <EnvironmentMenu environment={environment} />}
        </div>
        <div className="flex-1">
          <p className="text-lg font-semibold">
            {versionNumber ? (
              <Link href={href(`versions/${versionNumber}`)} className="hover:underline">
                Version {versionNumber}
              </Link>
            ) : (
              <span className="text-subtle">Nothing deployed</span>
            )}
          </p>
          <p className="text-xs text-subtle">
            {distribution ?? "Preparing the database"}
            {environment.dedicated && " · its own server"}
            {environment.connected && ` · ${environment.databaseName}`}
          </p>
          {driftCheckedAt && !driftChanges && (
            <p className="text-xs text-subtle">
              No drift, checked <RelativeTime date={driftCheckedAt} />
            </p>
          )}
        </div>
        <div className="flex flex-wrap gap-2 empty:hidden">
          <DeployButton
            size="sm"
            environmentId={id}
            versionNumber={head}
            variant={versionNumber === head ? "secondary" : "primary"}
          />
          {can("editor") && next && versionNumber && next.versionNumber !== versionNumber && (
            <Button
              size="sm"
              icon={ArrowRight}
              busy={promote.isPending}
              onClick={() => promote.mutate({ projectId, fromId: id, toId: next.id })}
            >
              Promote to {next.name}
            </Button>
          )}
        </div>
      </div>
      {job && job.status !== "succeeded" && (
        <div className="border-t text-xs">
          <JobProgress job={job} />
        </div>
      )}
    </section>
  );
}

function EnvironmentMenu({ environment }: { environment: Environment }) {
  const { projectId, can } = useProject();
  const trpc = useTRPC();
  const ids = { projectId, environmentId: environment.id };
  const rollBack = useMutation(trpc.deployments.rollBack.mutationOptions(useOpenDeployment()));
  const checkDrift = useMutation(trpc.environments.checkDrift.mutationOptions(REFRESHES));
  const protect = useMutation(trpc.environments.protect.mutationOptions(REFRESHES));
  const [dialog, setDialog] = useState<"reconnect" | "delete">();
  const close = () => setDialog(undefined);
  return (
    <>
      <Menu
        align="end"
        trigger={
          <Button
            variant="ghost"
            size="sm"
            icon={Ellipsis}
            aria-label={`More for ${environment.name}`}
            className="-mr-2 ml-auto"
          />
        }
      >
        <MenuItem icon={Undo2} disabled={!environment.versionNumber} onSelect={() => rollBack.mutate(ids)}>
          Roll back
        </MenuItem>
        <MenuItem icon={Radar} disabled={!environment.versionNumber} onSelect={() => checkDrift.mutate(ids)}>
          Check for drift
        </MenuItem>
        {can("admin") && (
          <>
            <MenuSeparator />
            <MenuItem
              icon={environment.protected ? ShieldOff : Shield}
              onSelect={() => protect.mutate({ ...ids, protected: !environment.protected })}
            >
              {environment.protected ? "Remove protection" : "Protect"}
            </MenuItem>
            {environment.connected && (
              <MenuItem icon={Plug} onSelect={() => setDialog("reconnect")}>
                Change connection
              </MenuItem>
            )}
            <MenuItem icon={Trash2} danger onSelect={() => setDialog("delete")}>
              Delete
            </MenuItem>
          </>
        )}
      </Menu>
      {dialog === "reconnect" && <ReconnectDialog environment={environment} onClose={close} />}
      {dialog === "delete" && <DeleteEnvironmentDialog environment={environment} onClose={close} />}
    </>
  );
}
