"use client";

import { useMutation, useQuery } from "@tanstack/react-query";
import { GitPullRequest, Rocket } from "lucide-react";
import { JobsOf } from "@/features/jobs/job-progress.tsx";
import { useProject } from "@/features/project/project-context.ts";
import { plural } from "@/lib/plural.ts";
import { useTRPC, useTRPCClient } from "@/trpc/client.ts";
import { INLINE_ERROR, REFRESHES } from "@/trpc/query-client.ts";
import { Button, LinkButton } from "@/ui/button.tsx";
import { Dialog, FormDialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/form.tsx";
import { Notice } from "@/ui/notice.tsx";

interface SaveVersionDialogProps {
  /** Settles once the server holds every edit made in this tab. */
  flush(): Promise<void>;
  errorCount: number;
  onClose(): void;
}

export function SaveVersionDialog({ flush, errorCount, onClose }: SaveVersionDialogProps) {
  const { projectId, branch } = useProject();
  const client = useTRPCClient();
  const save = useMutation({
    ...INLINE_ERROR,
    ...REFRESHES,
    async mutationFn(message: string) {
      await flush();
      return client.versions.save.mutate({ projectId, branchId: branch.id, message });
    },
  });
  if (save.data) return <SavedVersion {...save.data} onClose={onClose} />;

  return (
    <FormDialog
      title="Save a version"
      description={`A snapshot of the draft on ${branch.name}, to review, deploy and build bundles from.`}
      submitLabel="Save version"
      state={save}
      onClose={onClose}
      onSubmit={(form) => save.mutate(form.text("message"))}
    >
      <Field label="Message">
        <Input name="message" required maxLength={200} placeholder="What changed, and why" autoComplete="off" />
      </Field>
      {errorCount > 0 && (
        <Notice tone="warning">
          The draft has {plural(errorCount, "error")}. It can be saved, but that version cannot be deployed.
        </Notice>
      )}
    </FormDialog>
  );
}

function SavedVersion({ id, number, onClose }: { id: string; number: number; onClose(): void }) {
  const { projectId, branch, href } = useProject();
  const version = useQuery(useTRPC().versions.get.queryOptions({ projectId, number })).data;
  return (
    <Dialog title={`Version ${number} saved`} onClose={onClose} className="w-[36rem]">
      <JobsOf subjectId={id} />
      <div className="flex justify-end gap-2">
        <Button variant="ghost" onClick={onClose}>
          Keep editing
        </Button>
        <LinkButton href={href(`versions/${number}`)}>See the changes</LinkButton>
        {version?.status !== "invalid" &&
          (branch.isDefault ? (
            <LinkButton variant="primary" icon={Rocket} href={href("deploy")}>
              Deploy
            </LinkButton>
          ) : (
            <LinkButton variant="primary" icon={GitPullRequest} href={href("changes")}>
              Request review
            </LinkButton>
          ))}
      </div>
    </Dialog>
  );
}
