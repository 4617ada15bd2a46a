export { TeamSettingsPage as default } from "@/features/teams/team-settings-page.tsx";

export const metadata = { title: "Team settings" };
