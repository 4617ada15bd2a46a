"use client";

import { useMutation } from "@tanstack/react-query";
import type { HazardName, PreparedRun } from "@typeloom/migrate";
import { Rocket, ShieldCheck } from "lucide-react";
import { useState } from "react";
import { useProject } from "@/features/project/project-context.ts";
import { plural } from "@/lib/plural.ts";
import { useTRPC } from "@/trpc/client.ts";
import { REFRESHES } from "@/trpc/query-client.ts";
import { Button } from "@/ui/button.tsx";
import { Checkbox } from "@/ui/form.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Card } from "@/ui/page.tsx";
import type { Deployment } from "./deployment-status.tsx";

/** Confirms or approves exactly the plan on the screen. Each hazard must be ticked by name. */
export function ConsentPanel({ deployment, plan }: { deployment: Deployment; plan: PreparedRun }) {
  const { projectId, can } = useProject();
  const trpc = useTRPC();
  const { number, environment, confirmedAt, isAuthor } = deployment;
  const confirm = useMutation(trpc.deployments.confirm.mutationOptions(REFRESHES));
  const approve = useMutation(trpc.deployments.approve.mutationOptions(REFRESHES));
  const [allow, setAllow] = useState<HazardName[]>([]);

  const approving = environment.protected && confirmedAt !== null;
  if (!can("editor")) return <Notice title="This plan is waiting for an editor." />;
  if (approving && isAuthor) {
    return (
      <Notice title="Waiting for approval">
        {environment.name} is protected, so another editor must approve this exact plan. Send them this page.
      </Notice>
    );
  }

  const needed = plan.hazards.filter(({ needsAllowing }) => needsAllowing).map(({ name }) => name);
  const steps = plan.migrations.reduce((sum, migration) => sum + migration.plan.steps.length, 0);
  const action = approving ? approve : confirm;
  const asking = environment.protected && !approving;
  return (
    <Card className="flex flex-wrap items-center gap-4 border-accent/40 p-4">
      <div className="flex min-w-0 flex-1 flex-col gap-2">
        <div>
          <p className="font-medium">
            {steps > 0
              ? `${plural(steps, "step")}, rehearsed on a scratch database`
              : "The database's schema needs no change"}
          </p>
          <p className="text-muted">
            {steps > 0
              ? "A migration runs in one transaction: whole, or not at all."
              : "Deploying only records the version."}
          </p>
        </div>
        {needed.map((name) => (
          <Checkbox
            key={name}
            label={
              <>
                Allow <span className="font-mono text-xs font-medium text-danger">{name}</span>
              </>
            }
            checked={allow.includes(name)}
            onChange={({ target }) =>
              setAllow(target.checked ? [...allow, name] : allow.filter((other) => other !== name))
            }
          />
        ))}
      </div>
      <Button
        variant="primary"
        icon={environment.protected ? ShieldCheck : Rocket}
        busy={action.isPending}
        disabled={allow.length < needed.length}
        onClick={() => action.mutate({ projectId, number, digest: plan.digest, allow })}
      >
        {asking ? "Request approval" : approving ? "Approve and deploy" : `Deploy to ${environment.name}`}
      </Button>
    </Card>
  );
}
