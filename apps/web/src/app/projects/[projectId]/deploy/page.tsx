export { DeployPage as default } from "@/features/deploy/deploy-page.tsx";

export const metadata = { title: "Deploy" };
