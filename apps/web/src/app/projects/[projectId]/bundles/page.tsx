export { BundlesPage as default } from "@/features/bundles/bundles-page.tsx";

export const metadata = { title: "Bundles" };
