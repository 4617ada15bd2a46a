"use client";

import { skipToken, useMutation, useQuery } from "@tanstack/react-query";
import { DatabaseBackup, DatabaseZap, Ellipsis, GitBranch, SquareTerminal, Trash2 } from "lucide-react";
import Link from "next/link";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { DeploymentStatus } from "@/features/deploy/deployment-status.tsx";
import { type Branch, useProject } from "@/features/project/project-context.ts";
import { useTRPC, useTRPCClient } from "@/trpc/client.ts";
import { INLINE_ERROR, REFRESHES } from "@/trpc/query-client.ts";
import { Button, LinkButton } from "@/ui/button.tsx";
import { ConfirmDialog } from "@/ui/confirm-button.tsx";
import { FormDialog } from "@/ui/dialog.tsx";
import { Field, Input, Textarea } from "@/ui/form.tsx";
import { Menu, MenuItem, MenuSeparator } from "@/ui/menu.tsx";
import { Row } from "@/ui/page.tsx";

export function BranchRow({ branch, requestNumber }: { branch: Branch; requestNumber: number | undefined }) {
  const { projectId, project, can, href } = useProject();
  const trpc = useTRPC();
  const client = useTRPCClient();
  const router = useRouter();
  const ids = { projectId, branchId: branch.id };
  const preview = project.environments.find(({ branchId }) => branchId === branch.id);
  const deployment = useQuery(
    trpc.deployments.latest.queryOptions(preview ? { projectId, environmentId: preview.id } : skipToken),
  ).data;
  const reset = useMutation(trpc.branches.resetPreview.mutationOptions(REFRESHES));
  const [dialog, setDialog] = useState<"request" | "delete">();
  const close = () => setDialog(undefined);
  const onMain = { branch: undefined };

  return (
    <Row>
      <GitBranch aria-hidden className="size-3.5 shrink-0 text-subtle" />
      <Link href={href("design", { branch: branch.name })} className="truncate font-medium hover:underline">
        {branch.name}
      </Link>
      <span className="flex-1 font-mono text-xs text-subtle">v{branch.head?.number}</span>
      {deployment && (
        <Link href={href(`deploy/${deployment.number}`)} className="flex items-center gap-2 text-xs text-subtle">
          Preview <DeploymentStatus {...deployment} />
        </Link>
      )}
      <LinkButton
        size="sm"
        variant="ghost"
        icon={SquareTerminal}
        href={href("playground", { branch: branch.name, env: preview?.name })}
      >
        Query
      </LinkButton>
      {requestNumber ? (
        <LinkButton size="sm" className="w-28" href={href(`changes/${requestNumber}`, onMain)}>
          Open #{requestNumber}
        </LinkButton>
      ) : (
        can("editor") && (
          <Button size="sm" className="w-28" onClick={() => setDialog("request")}>
            Request review
          </Button>
        )
      )}
      {can("editor") && (
        <Menu
          align="end"
          trigger={<Button variant="ghost" size="sm" icon={Ellipsis} aria-label={`More for ${branch.name}`} />}
        >
          <MenuItem icon={DatabaseZap} onSelect={() => reset.mutate({ ...ids, seed: true })}>
            Rebuild the preview with sample data
          </MenuItem>
          <MenuItem icon={DatabaseBackup} onSelect={() => reset.mutate({ ...ids, seed: false })}>
            Rebuild the preview empty
          </MenuItem>
          <MenuSeparator />
          <MenuItem icon={Trash2} danger onSelect={() => setDialog("delete")}>
            Delete the branch
          </MenuItem>
        </Menu>
      )}
      {dialog === "request" && <NewRequestDialog branch={branch} onClose={close} />}
      {dialog === "delete" && (
        <ConfirmDialog
          title={`Delete ${branch.name}?`}
          description="Its draft and its preview database go. Its saved versions stay in the history."
          submitLabel="Delete branch"
          run={() => client.branches.delete.mutate(ids).then(() => router.replace(href("changes", onMain)))}
          onClose={close}
        />
      )}
    </Row>
  );
}

function NewRequestDialog({ branch, onClose }: { branch: Branch; onClose(): void }) {
  const { projectId, href } = useProject();
  const router = useRouter();
  const open = useMutation(
    useTRPC().review.open.mutationOptions({
      ...INLINE_ERROR,
      onSuccess: ({ number }) => router.push(href(`changes/${number}`, { branch: undefined })),
    }),
  );
  return (
    <FormDialog
      title={`Request a review of ${branch.name}`}
      description="It proposes the branch's saved versions for main, and follows the ones that you save later."
      submitLabel="Open change request"
      state={open}
      onClose={onClose}
      onSubmit={({ text }) =>
        open.mutate({ projectId, branchId: branch.id, title: text("title"), description: text("description") })
      }
    >
      <Field label="Title">
        <Input name="title" required maxLength={200} autoComplete="off" />
      </Field>
      <Field label="Description">
        <Textarea name="description" rows={4} />
      </Field>
    </FormDialog>
  );
}
