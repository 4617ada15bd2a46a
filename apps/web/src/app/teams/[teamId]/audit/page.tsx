export { AuditPage as default } from "@/features/teams/audit-page.tsx";

export const metadata = { title: "Audit log" };
