"use client";

import { useMutation, useQuery } from "@tanstack/react-query";
import type { TokenScope } from "@typeloom/workspace/roles";
import { useTRPC } from "@/trpc/client.ts";
import { INLINE_ERROR, REFRESHES } from "@/trpc/query-client.ts";
import { Copyable } from "@/ui/copy.tsx";
import { Dialog, FormDialog } from "@/ui/dialog.tsx";
import { Checkbox, Field, type FormValues, Input, Select } from "@/ui/form.tsx";
import { useTeam } from "./team-frame.tsx";

const SCOPES: { scope: TokenScope; label: string }[] = [
  { scope: "bundles", label: "Download bundles" },
  { scope: "source", label: "Download a version's files" },
  { scope: "read", label: "Read data in the environments" },
  { scope: "write", label: "Read and write data in the environments" },
];

export function NewTokenDialog({ onClose }: { onClose(): void }) {
  const { teamId } = useTeam();
  const trpc = useTRPC();
  const projects = useQuery(trpc.projects.list.queryOptions({ teamId })).data ?? [];
  const create = useMutation(trpc.teams.createToken.mutationOptions({ ...INLINE_ERROR, ...REFRESHES }));
  if (create.data) {
    return (
      <Dialog
        title="Token created"
        description="Copy it now. Only its hash is kept, so it cannot be shown again."
        onClose={onClose}
      >
        <Copyable label="API token" text={create.data.token} />
      </Dialog>
    );
  }

  const submit = ({ text, checked }: FormValues) =>
    create.mutate({
      teamId,
      name: text("name"),
      scopes: SCOPES.map(({ scope }) => scope).filter(checked),
      onlyProjectId: text("project") || undefined,
      days: Number(text("days")) || undefined,
    });
  return (
    <FormDialog title="New API token" submitLabel="Create token" state={create} onClose={onClose} onSubmit={submit}>
      <Field label="Name">
        <Input name="name" required maxLength={80} placeholder="CI" />
      </Field>
      <div className="grid grid-cols-2 gap-3">
        <Field label="Project">
          <Select name="project">
            <option value="">All projects</option>
            {projects.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </Select>
        </Field>
        <Field label="Expires">
          <Select name="days" defaultValue="90">
            {[7, 30, 90, 365].map((days) => (
              <option key={days} value={days}>
                In {days} days
              </option>
            ))}
            <option value="">Never</option>
          </Select>
        </Field>
      </div>
      <div className="flex flex-col gap-1.5">
        {SCOPES.map(({ scope, label }) => (
          <Checkbox key={scope} name={scope} label={label} defaultChecked={scope === "bundles"} />
        ))}
      </div>
    </FormDialog>
  );
}
