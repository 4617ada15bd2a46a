"use client";

import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { AuthCard } from "@/features/auth/auth-frame.tsx";
import { useTRPC } from "@/trpc/client.ts";
import { INLINE_ERROR } from "@/trpc/query-client.ts";
import { Button } from "@/ui/button.tsx";
import { FormDialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/form.tsx";

export function NewTeamDialog({ onClose }: { onClose(): void }) {
  const router = useRouter();
  const create = useMutation(
    useTRPC().teams.create.mutationOptions({ ...INLINE_ERROR, onSuccess: ({ id }) => router.push(`/teams/${id}`) }),
  );
  return (
    <FormDialog
      title="New team"
      submitLabel="Create team"
      state={create}
      onClose={onClose}
      onSubmit={(form) => create.mutate({ name: form.text("name") })}
    >
      <Field label="Name">
        <Input name="name" required maxLength={80} />
      </Field>
    </FormDialog>
  );
}

export function NoTeam() {
  const [creating, setCreating] = useState(false);
  return (
    <AuthCard title="You are in no team" description="Create one, or open an invitation link from a teammate.">
      <Button variant="primary" onClick={() => setCreating(true)}>
        Create a team
      </Button>
      {creating && <NewTeamDialog onClose={() => setCreating(false)} />}
    </AuthCard>
  );
}
