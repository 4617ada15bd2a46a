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

type Place = "shared" | "dedicated" | "connect";

export function NewEnvironmentDialog({ onClose }: { onClose(): void }) {
  const { projectId, project } = useProject();
  const { environments, offersOwnServer } = project;
  const [name, setName] = useState(
    ["development", "staging", "production"].find((free) => !environments.some((taken) => taken.name === free)) ?? "",
  );
  const [isProtected, setProtected] = useState(false);
  const [chosen, setPlace] = useState<Place>();
  const place = chosen ?? (offersOwnServer && (isProtected || name === "production") ? "dedicated" : "shared");
  const places: { value: Place; label: string }[] = [
    { value: "shared", label: offersOwnServer ? "Shared server" : "New database" },
    ...(offersOwnServer ? [{ value: "dedicated" as const, label: "Its own server" }] : []),
    { value: "connect", label: "Connect your own" },
  ];

  const create = useMutation(useTRPC().environments.create.mutationOptions({ ...INLINE_ERROR, ...REFRESHES }));
  function submit(form: FormValues) {
    const where = place === "connect" ? { connection: readConnection(form) } : { placement: place };
    create.mutate({ projectId, name, protected: isProtected, ...where }, { onSuccess: onClose });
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
        <Input required value={name} onChange={({ target }) => setName(target.value)} autoComplete="off" />
      </Field>
      <Checkbox
        label="Protected"
        hint="Each plan needs a second person's approval, and only admins write data."
        checked={isProtected}
        onChange={({ target }) => setProtected(target.checked)}
      />
      <Segmented label="Database" value={place} onChange={setPlace} options={places} />
      {place === "connect" && <ConnectionFields />}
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
