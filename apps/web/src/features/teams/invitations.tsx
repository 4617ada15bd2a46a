"use client";

import { useMutation, useQuery } from "@tanstack/react-query";
import type { Role } from "@typeloom/workspace/roles";
import { useState } from "react";
import { useTRPC } from "@/trpc/client.ts";
import { INLINE_ERROR, REFRESHES } from "@/trpc/query-client.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { Copyable } from "@/ui/copy.tsx";
import { Dialog, FormDialog } from "@/ui/dialog.tsx";
import { Field, Input } from "@/ui/form.tsx";
import { List, Row, Section } from "@/ui/page.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";
import { ROLE_POWERS, RoleSelect } from "./role-select.tsx";
import { useTeam } from "./team-frame.tsx";

const DELIVERY = {
  none: "Send this link to your teammate.",
  sent: "The link has been mailed. You can also pass it on yourself.",
  failed: "The mail could not be sent, so pass this link on yourself.",
};

export function InviteDialog({ onClose }: { onClose(): void }) {
  const { teamId } = useTeam();
  const [role, setRole] = useState<Role>("editor");
  const invite = useMutation(useTRPC().teams.invite.mutationOptions({ ...INLINE_ERROR, ...REFRESHES }));
  if (invite.data) {
    return (
      <Dialog
        title="Invitation ready"
        description={`${DELIVERY[invite.data.mail]} It works once, for seven days.`}
        onClose={onClose}
      >
        <Copyable label="Invitation link" text={invite.data.url} />
      </Dialog>
    );
  }
  return (
    <FormDialog
      title="Invite a teammate"
      submitLabel="Create invitation"
      state={invite}
      onClose={onClose}
      onSubmit={(form) => invite.mutate({ teamId, role, email: form.text("email") || undefined })}
    >
      <Field label="Email" hint="Optional. With an address, only that account can use the link.">
        <Input name="email" type="email" />
      </Field>
      <Field label="Role" hint={ROLE_POWERS[role]}>
        <RoleSelect value={role} onPick={setRole} />
      </Field>
    </FormDialog>
  );
}

export function OpenInvitations() {
  const { teamId } = useTeam();
  const trpc = useTRPC();
  const invitations = useQuery(trpc.teams.invitations.queryOptions({ teamId })).data ?? [];
  const revoke = useMutation(trpc.teams.revokeInvitation.mutationOptions(REFRESHES));
  if (invitations.length === 0) return null;
  return (
    <Section title="Open invitations">
      <List>
        {invitations.map(({ id, email, role, invitedBy, expiresAt }) => (
          <Row key={id}>
            <span className="truncate">{email ?? "Anyone with the link"}</span>
            <Badge>{role}</Badge>
            <span className="flex-1 truncate text-subtle">
              from {invitedBy}, expires <RelativeTime date={expiresAt} />
            </span>
            <Button variant="ghost" size="sm" onClick={() => revoke.mutate({ teamId, invitationId: id })}>
              Revoke
            </Button>
          </Row>
        ))}
      </List>
    </Section>
  );
}
