export { MembersPage as default } from "@/features/teams/members-page.tsx";

export const metadata = { title: "Members" };
