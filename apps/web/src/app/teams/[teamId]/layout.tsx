import { listTeams } from "@typeloom/workspace/teams";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { TeamFrame } from "@/features/teams/team-frame.tsx";
import { requireUser } from "@/server/pages.ts";

export default async function TeamLayout({
  params,
  children,
}: {
  params: Promise<{ teamId: string }>;
  children: ReactNode;
}) {
  const [{ teamId }, user] = await Promise.all([params, requireUser()]);
  const teams = await listTeams(user);
  const team = teams.find(({ id }) => id === teamId) ?? notFound();
  return (
    <TeamFrame user={user.actor} team={team} teams={teams}>
      {children}
    </TeamFrame>
  );
}
