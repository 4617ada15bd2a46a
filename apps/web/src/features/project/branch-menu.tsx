"use client";

import { useMutation } from "@tanstack/react-query";
import { ChevronsUpDown, GitBranch, Plus } from "lucide-react";
import { useRouter } from "next/navigation";
import { useMemo, useState } from "react";
import { useCommands } from "@/features/shell/commands.ts";
import { useUrlState } from "@/lib/use-url-state.ts";
import { useTRPC } from "@/trpc/client.ts";
import { INLINE_ERROR, REFRESHES } from "@/trpc/query-client.ts";
import { Button } from "@/ui/button.tsx";
import { FormDialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/form.tsx";
import { Menu, MenuItem, MenuSeparator } from "@/ui/menu.tsx";
import { useProject } from "./project-context.ts";

export function BranchMenu() {
  const { project, branch, can } = useProject();
  const [, setBranch] = useUrlState("branch");
  const [creating, setCreating] = useState(false);
  const editor = can("editor");

  const switches = useMemo(
    () => project.branches.map(({ name, isDefault }) => ({ name, run: () => setBranch(isDefault ? undefined : name) })),
    [project.branches, setBranch],
  );
  useCommands(
    useMemo(
      () => [
        ...switches.map(({ name, run }) => ({
          group: "Branches",
          title: `Switch to ${name}`,
          icon: <GitBranch />,
          run,
        })),
        ...(editor ? [{ group: "Branches", title: "New branch", icon: <Plus />, run: () => setCreating(true) }] : []),
      ],
      [switches, editor],
    ),
  );

  return (
    <>
      <Menu
        trigger={
          <Button variant="ghost" size="sm" icon={GitBranch} aria-label={`Branch: ${branch.name}`} className="text-sm">
            <span className="max-w-32 truncate">{branch.name}</span>
            <ChevronsUpDown aria-hidden className="size-3" />
          </Button>
        }
      >
        {switches.map(({ name, run }) => (
          <MenuItem key={name} current={name === branch.name} onSelect={run}>
            {name}
          </MenuItem>
        ))}
        <MenuSeparator />
        <MenuItem icon={Plus} disabled={!editor} onSelect={() => setCreating(true)}>
          New branch
        </MenuItem>
      </Menu>
      {creating && <NewBranchDialog onClose={() => setCreating(false)} />}
    </>
  );
}

export function NewBranchDialog({ onClose }: { onClose(): void }) {
  const { projectId, href } = useProject();
  const router = useRouter();
  const create = useMutation(useTRPC().branches.create.mutationOptions({ ...INLINE_ERROR, ...REFRESHES }));
  function open({ name }: { name: string }) {
    router.push(href("design", { branch: name }));
    onClose();
  }
  return (
    <FormDialog
      title="New branch"
      description="It starts from the latest version on main, with a preview database that holds the sample data."
      submitLabel="Create branch"
      state={create}
      onClose={onClose}
      onSubmit={(form) => create.mutate({ projectId, name: form.text("name") }, { onSuccess: open })}
    >
      <Field label="Name">
        <Input name="name" required placeholder="add-reviews" autoComplete="off" />
      </Field>
    </FormDialog>
  );
}
