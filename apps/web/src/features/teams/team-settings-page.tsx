"use client";

import { DangerRow, RenameCard } from "@/features/settings/setting-rows.tsx";
import { useTRPCClient } from "@/trpc/client.ts";
import { List, Page, Section } from "@/ui/page.tsx";
import { useTeam } from "./team-frame.tsx";

const goHome = () => window.location.assign("/");

export function TeamSettingsPage() {
  const { team, teamId, can } = useTeam();
  const { teams } = useTRPCClient();
  return (
    <Page title="Team settings">
      <RenameCard
        label="Team name"
        name={team.name}
        allowed={can("admin")}
        rename={(name) => teams.rename.mutate({ teamId, name })}
      />
      <Section title="Leave or delete">
        <List>
          <DangerRow
            confirm={{
              title: `Leave ${team.name}?`,
              description: "You lose access to its projects until someone invites you again.",
              submitLabel: "Leave team",
              run: () => teams.leave.mutate({ teamId }).then(goHome),
            }}
          />
          {can("owner") && (
            <DangerRow
              confirm={{
                title: `Delete ${team.name}?`,
                description: "Every project goes, with its versions and the databases that Typeloom made for it.",
                submitLabel: "Delete team",
                mustType: team.name,
                run: () => teams.delete.mutate({ teamId }).then(goHome),
              }}
            />
          )}
        </List>
      </Section>
    </Page>
  );
}
