export { ChangesPage as default } from "@/features/review/changes-page.tsx";

export const metadata = { title: "Changes" };
