import { listTeams } from "@typeloom/workspace/teams";
import { redirect } from "next/navigation";
import { AuthFrame } from "@/features/auth/auth-frame.tsx";
import { NoTeam } from "@/features/teams/new-team.tsx";
import { requireUser } from "@/server/pages.ts";

export default async function Home() {
  const [team] = await listTeams(await requireUser());
  if (team) redirect(`/teams/${team.id}`);
  return (
    <AuthFrame>
      <NoTeam />
    </AuthFrame>
  );
}
