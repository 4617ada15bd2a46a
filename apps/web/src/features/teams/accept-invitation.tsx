"use client";

import { useMutation, useQuery } from "@tanstack/react-query";
import Link from "next/link";
import { useRouter } from "next/navigation";
import { AuthCard } from "@/features/auth/auth-frame.tsx";
import { useTRPC } from "@/trpc/client.ts";
import { Button } from "@/ui/button.tsx";
import { QueryView } from "@/ui/query-view.tsx";

export function AcceptInvitation({ token }: { token: string }) {
  const trpc = useTRPC();
  const router = useRouter();
  const invitation = useQuery(trpc.teams.invitation.queryOptions({ token }));
  const accept = useMutation(
    trpc.teams.acceptInvitation.mutationOptions({ onSuccess: ({ teamId }) => router.push(`/teams/${teamId}`) }),
  );
  return (
    <AuthCard title="Invitation" footer={<Link href="/">Go to your projects</Link>}>
      <QueryView query={invitation}>
        {({ invitedBy, teamName, role }) => (
          <>
            <p>
              {invitedBy} invites you to <strong className="font-semibold">{teamName}</strong> as {role}.
            </p>
            <Button
              variant="primary"
              busy={accept.isPending || accept.isSuccess}
              onClick={() => accept.mutate({ token })}
            >
              Join the team
            </Button>
          </>
        )}
      </QueryView>
    </AuthCard>
  );
}
