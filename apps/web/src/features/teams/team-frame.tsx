"use client";

import type { Actor } from "@typeloom/workspace/access";
import { atLeast, type Role } from "@typeloom/workspace/roles";
import { Boxes, ChevronsUpDown, KeyRound, Plus, ScrollText, Settings, Users } from "lucide-react";
import { useRouter } from "next/navigation";
import { createContext, type ReactNode, useContext, useMemo, useState } from "react";
import { AppFrame } from "@/features/shell/app-frame.tsx";
import type { Outputs } from "@/trpc/client.ts";
import { Button } from "@/ui/button.tsx";
import { Menu, MenuItem, MenuSeparator } from "@/ui/menu.tsx";
import { NewTeamDialog } from "./new-team.tsx";

type Team = Outputs["teams"]["list"][number];

const TeamContext = createContext<Team | null>(null);

export function useTeam() {
  const team = useContext(TeamContext);
  if (!team) throw new Error("useTeam needs a TeamFrame around it.");
  return { team, teamId: team.id, can: (role: Role) => atLeast(team.role, role) };
}

const TABS = [
  { label: "Projects", path: "", icon: <Boxes />, role: "viewer" },
  { label: "Members", path: "/members", icon: <Users />, role: "viewer" },
  { label: "API tokens", path: "/tokens", icon: <KeyRound />, role: "viewer" },
  { label: "Audit log", path: "/audit", icon: <ScrollText />, role: "admin" },
  { label: "Settings", path: "/settings", icon: <Settings />, role: "viewer" },
] as const;

export function TeamFrame({
  user,
  team,
  teams,
  children,
}: {
  user: Actor;
  team: Team;
  teams: Team[];
  children: ReactNode;
}) {
  const router = useRouter();
  const [creating, setCreating] = useState(false);
  const tabs = useMemo(
    () =>
      TABS.filter(({ role }) => atLeast(team.role, role)).map((tab) => ({
        ...tab,
        href: `/teams/${team.id}${tab.path}`,
      })),
    [team],
  );

  const switcher = (
    <Menu
      trigger={
        <Button variant="ghost" size="sm" aria-label={`Team: ${team.name}`} className="text-sm text-fg">
          <span className="max-w-48 truncate">{team.name}</span>
          <ChevronsUpDown aria-hidden className="size-3" />
        </Button>
      }
    >
      {teams.map(({ id, name }) => (
        <MenuItem key={id} current={id === team.id} onSelect={() => router.push(`/teams/${id}`)}>
          {name}
        </MenuItem>
      ))}
      <MenuSeparator />
      <MenuItem icon={Plus} onSelect={() => setCreating(true)}>
        New team
      </MenuItem>
    </Menu>
  );
  return (
    <TeamContext value={team}>
      <AppFrame user={user} crumbs={switcher} tabs={tabs}>
        {children}
      </AppFrame>
      {creating && <NewTeamDialog onClose={() => setCreating(false)} />}
    </TeamContext>
  );
}
