import { AcceptInvitation } from "@/features/teams/accept-invitation.tsx";
import { requireUser } from "@/server/pages.ts";

export const metadata = { title: "Invitation" };

export default async function InvitationPage({ params }: { params: Promise<{ token: string }> }) {
  await requireUser();
  return <AcceptInvitation token={(await params).token} />;
}
