export { VersionsPage as default } from "@/features/versions/versions-page.tsx";

export const metadata = { title: "Versions" };
