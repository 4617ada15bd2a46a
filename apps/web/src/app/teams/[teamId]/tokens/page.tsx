export { TokensPage as default } from "@/features/teams/tokens-page.tsx";

export const metadata = { title: "API tokens" };
