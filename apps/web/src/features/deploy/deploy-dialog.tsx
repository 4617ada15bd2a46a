"use client";

import { useMutation } from "@tanstack/react-query";
import { Rocket } from "lucide-react";
import { type ComponentProps, useState } from "react";
import { useProject } from "@/features/project/project-context.ts";
import { VersionSelect } from "@/features/versions/version-select.tsx";
import { useTRPC } from "@/trpc/client.ts";
import { INLINE_ERROR } from "@/trpc/query-client.ts";
import { Button } from "@/ui/button.tsx";
import { FormDialog } from "@/ui/dialog.tsx";
import { Field, Select } from "@/ui/form.tsx";
import { useOpenDeployment } from "./use-open-deployment.ts";

interface Preset {
  versionNumber: number;
  environmentId?: string;
}

export function DeployButton({ versionNumber, environmentId, ...button }: Preset & ComponentProps<typeof Button>) {
  const [open, setOpen] = useState(false);
  if (!useProject().can("editor")) return null;
  return (
    <>
      <Button icon={Rocket} onClick={() => setOpen(true)} {...button}>
        Deploy
      </Button>
      {open && (
        <DeployDialog versionNumber={versionNumber} environmentId={environmentId} onClose={() => setOpen(false)} />
      )}
    </>
  );
}

function DeployDialog({ versionNumber: preset, environmentId, onClose }: Preset & { onClose(): void }) {
  const { projectId, project } = useProject();
  const [versionNumber, setVersionNumber] = useState(preset);
  const create = useMutation(useTRPC().deployments.create.mutationOptions({ ...INLINE_ERROR, ...useOpenDeployment() }));
  return (
    <FormDialog
      title="Deploy a version"
      description="You read the plan first. Nothing changes until you confirm it."
      submitLabel="Plan deployment"
      state={{ error: create.error, isPending: create.isPending || create.isSuccess }}
      onClose={onClose}
      onSubmit={(form) => create.mutate({ projectId, versionNumber, environmentId: form.text("environment") })}
    >
      <Field label="Version">
        <VersionSelect value={versionNumber} onPick={setVersionNumber} />
      </Field>
      <Field label="Environment">
        <Select name="environment" required defaultValue={environmentId}>
          {project.environments.map(
            ({ id, name, branchId, versionNumber }) =>
              !branchId && (
                <option key={id} value={id}>
                  {name} ({versionNumber ? `at v${versionNumber}` : "nothing deployed"})
                </option>
              ),
          )}
        </Select>
      </Field>
    </FormDialog>
  );
}
