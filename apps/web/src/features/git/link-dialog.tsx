"use client";

import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { useProject } from "@/features/project/project-context.ts";
import { type Outputs, useTRPC } from "@/trpc/client.ts";
import { INLINE_ERROR, REFRESHES } from "@/trpc/query-client.ts";
import { FormDialog } from "@/ui/dialog.tsx";
import { Field, type FormValues, Input } from "@/ui/form.tsx";
import { Segmented } from "@/ui/segmented.tsx";

export type GitLink = NonNullable<Outputs["git"]["link"]>;

const PROVIDERS = [
  { value: "github", label: "GitHub" },
  { value: "gitlab", label: "GitLab" },
  { value: "gitea", label: "Gitea" },
  { value: "generic", label: "Other" },
] as const;

export function LinkDialog({
  link,
  onSaved,
  onClose,
}: {
  link: GitLink | null;
  onSaved(secret: string | null): void;
  onClose(): void;
}) {
  const { projectId, project } = useProject();
  const [provider, setProvider] = useState(link?.provider ?? "github");
  const save = useMutation(useTRPC().git.saveLink.mutationOptions({ ...INLINE_ERROR, ...REFRESHES }));
  const environments = project.environments.filter(({ branchId }) => !branchId);

  function submit({ text }: FormValues) {
    const branches = environments
      .map(({ id }) => ({ environmentId: id, branch: text(id).trim() }))
      .filter(({ branch }) => branch);
    const input = {
      projectId,
      provider,
      url: text("url"),
      folder: text("folder"),
      token: text("token") || undefined,
      branches,
    };
    save.mutate(input, { onSuccess: ({ secret }) => onSaved(secret) });
  }
  return (
    <FormDialog
      title="Link a repository"
      className="w-[32rem]"
      submitLabel="Save link"
      state={save}
      onClose={onClose}
      onSubmit={submit}
    >
      <Segmented label="Provider" value={provider} onChange={setProvider} options={PROVIDERS} />
      <Field label="Clone address">
        <Input name="url" required defaultValue={link?.url} placeholder="https://git.example.com/team/repository.git" />
      </Field>
      <Field label="Folder" hint="The one that holds schema/. Empty for the repository's root.">
        <Input name="folder" defaultValue={link?.folder} />
      </Field>
      <Field
        label="Access token"
        hint={
          link?.hasToken
            ? "Leave it empty to keep the stored one."
            : "Needed for a private repository, for commit statuses and for pushing."
        }
      >
        <Input name="token" type="password" autoComplete="new-password" />
      </Field>
      <div className="grid grid-cols-2 gap-3">
        {environments.map(({ id, name, gitBranch }, index) => (
          <Field key={id} label={`Branch for ${name}`}>
            <Input
              name={id}
              defaultValue={gitBranch ?? (!link && index === 0 ? "main" : "")}
              placeholder="Not deployed from git"
            />
          </Field>
        ))}
      </div>
    </FormDialog>
  );
}
