"use client";

import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { type Environment, useProject } from "@/features/project/project-context.ts";
import { useTRPC, useTRPCClient } from "@/trpc/client.ts";
import { INLINE_ERROR, REFRESHES } from "@/trpc/query-client.ts";
import { ConfirmDialog } from "@/ui/confirm-button.tsx";
import { FormDialog } from "@/ui/dialog.tsx";
import { Checkbox, Field, type FormValues, Input } from "@/ui/form.tsx";
import { Segmented } from "@/ui/segmented.tsx";
import { ConnectionFields, readConnection } from "./connection-fields.tsx";

const PLACES = [
  { value: "provision", label: "New database" },
  { value: "connect", label: "Connect your own" },
] as const;

export function NewEnvironmentDialog({ onClose }: { onClose(): void }) {
  const { projectId, project } = useProject();
  const [place, setPlace] = useState<"provision" | "connect">("provision");
  const create = useMutation(useTRPC().environments.create.mutationOptions({ ...INLINE_ERROR, ...REFRESHES }));
  const suggestion = ["development", "staging", "production"].find(
    (name) => !project.environments.some((taken) => taken.name === name),
  );
  function submit(form: FormValues) {
    const connection = place === "connect" ? readConnection(form) : undefined;
    create.mutate(
      { projectId, name: form.text("name"), protected: form.checked("protected"), connection },
      { onSuccess: onClose },
    );
  }
  return (
    <FormDialog
      title="Add an environment"
      submitLabel="Add environment"
      state={create}
      onClose={onClose}
      onSubmit={submit}
    >
      <Field label="Name">
        <Input name="name" required defaultValue={suggestion} autoComplete="off" />
      </Field>
      <Segmented label="Database" value={place} onChange={setPlace} options={PLACES} />
      {place === "connect" && <ConnectionFields />}
      <Checkbox
        name="protected"
        label="Protected"
        hint="Each plan needs a second person's approval, and only admins write data."
      />
    </FormDialog>
  );
}

interface EnvironmentDialogProps {
  environment: Environment;
  onClose(): void;
}

export function ReconnectDialog({ environment: { id, name }, onClose }: EnvironmentDialogProps) {
  const { projectId } = useProject();
  const reconnect = useMutation(useTRPC().environments.reconnect.mutationOptions({ ...INLINE_ERROR, ...REFRESHES }));
  return (
    <FormDialog
      title={`Change the connection of ${name}`}
      description="Stored credentials are never shown, so enter all of them again."
      submitLabel="Save connection"
      state={reconnect}
      onClose={onClose}
      onSubmit={(form) =>
        reconnect.mutate({ projectId, environmentId: id, connection: readConnection(form) }, { onSuccess: onClose })
      }
    >
      <ConnectionFields />
    </FormDialog>
  );
}

export function DeleteEnvironmentDialog({ environment: { id, name, connected }, onClose }: EnvironmentDialogProps) {
  const { projectId } = useProject();
  const client = useTRPCClient();
  return (
    <ConfirmDialog
      title={`Delete ${name}?`}
      description={
        connected
          ? "Typeloom forgets the connection and its deployments. Your database is left as it is."
          : "Its database is deleted, with all the data in it."
      }
      submitLabel="Delete environment"
      mustType={name}
      run={() => client.environments.delete.mutate({ projectId, environmentId: id })}
      onClose={onClose}
    />
  );
}
