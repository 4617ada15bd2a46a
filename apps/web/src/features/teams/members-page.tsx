"use client";

import { useMutation, useQuery } from "@tanstack/react-query";
import { UserPlus } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState } from "react";
import { useUser } from "@/features/shell/app-frame.tsx";
import { type Outputs, useTRPC, useTRPCClient } from "@/trpc/client.ts";
import { REFRESHES } from "@/trpc/query-client.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { ConfirmButton } from "@/ui/confirm-button.tsx";
import { List, Page, Row } from "@/ui/page.tsx";
import { QueryView } from "@/ui/query-view.tsx";
import { InviteDialog, OpenInvitations } from "./invitations.tsx";
import { RoleSelect } from "./role-select.tsx";
import { useTeam } from "./team-frame.tsx";

export function MembersPage() {
  const { teamId, can } = useTeam();
  const members = useQuery(useTRPC().teams.members.queryOptions({ teamId }));
  const [inviting, setInviting] = useState(false);
  return (
    <Page
      title="Members"
      description="A member's role holds in every project of the team."
      actions={
        can("admin") && (
          <Button variant="primary" icon={UserPlus} onClick={() => setInviting(true)}>
            Invite
          </Button>
        )
      }
    >
      <QueryView query={members}>
        {(all) => (
          <List>
            {all.map((member) => (
              <MemberRow key={member.userId} member={member} />
            ))}
          </List>
        )}
      </QueryView>
      {can("admin") && <OpenInvitations />}
      {inviting && <InviteDialog onClose={() => setInviting(false)} />}
    </Page>
  );
}

function MemberRow({ member: { userId, name, email, role } }: { member: Outputs["teams"]["members"][number] }) {
  const { teamId, can } = useTeam();
  const client = useTRPCClient();
  const router = useRouter();
  const isSelf = useUser().id === userId;
  const changeRole = useMutation(
    useTRPC().teams.changeRole.mutationOptions({ ...REFRESHES, onSuccess: () => router.refresh() }),
  );
  const manageable = can("admin") && can(role);
  return (
    <Row>
      <span className="truncate font-medium">{name}</span>
      <span className="flex-1 truncate text-subtle">{email}</span>
      {manageable && !isSelf && (
        <ConfirmButton
          variant="ghost"
          size="sm"
          confirm={{
            title: `Remove ${name}?`,
            description: "They lose access at once, and their API tokens stop working.",
            submitLabel: "Remove member",
            run: () => client.teams.removeMember.mutate({ teamId, userId }),
          }}
        >
          Remove
        </ConfirmButton>
      )}
      {manageable ? (
        <RoleSelect
          aria-label={`Role of ${name}`}
          className="h-7 w-24"
          value={role}
          onPick={(next) => changeRole.mutate({ teamId, userId, role: next })}
        />
      ) : (
        <Badge>{role}</Badge>
      )}
    </Row>
  );
}
