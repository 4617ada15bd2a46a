export { ComparePage as default } from "@/features/versions/compare-page.tsx";

export const metadata = { title: "Compare versions" };
