"use client";

import { useMutation, useQuery } from "@tanstack/react-query";
import { Upload } from "lucide-react";
import { useState } from "react";
import { useProject } from "@/features/project/project-context.ts";
import { useTRPC } from "@/trpc/client.ts";
import { INLINE_ERROR, REFRESHES } from "@/trpc/query-client.ts";
import { Button } from "@/ui/button.tsx";
import { FormDialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/form.tsx";

/** Shown only where a repository is linked. The job's progress appears among the version's other jobs. */
export function PushButton({ number }: { number: number }) {
  const { projectId, can } = useProject();
  const trpc = useTRPC();
  const link = useQuery(trpc.git.link.queryOptions({ projectId })).data;
  const push = useMutation(trpc.git.push.mutationOptions({ ...INLINE_ERROR, ...REFRESHES }));
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  if (!link || !can("editor")) return null;
  return (
    <>
      <Button variant="ghost" icon={Upload} onClick={() => setOpen(true)}>
        Push to git
      </Button>
      {open && (
        <FormDialog
          title={`Push version ${number} to git`}
          description="It becomes one commit that replaces the project's files and touches nothing else."
          submitLabel="Push"
          state={push}
          onClose={close}
          onSubmit={(form) => push.mutate({ projectId, number, branch: form.text("branch") }, { onSuccess: close })}
        >
          <Field label="Git branch" hint="A new one starts from the repository's default branch.">
            <Input name="branch" required defaultValue={`typeloom/v${number}`} />
          </Field>
        </FormDialog>
      )}
    </>
  );
}
