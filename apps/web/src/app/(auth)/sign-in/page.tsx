import { CredentialsForm } from "@/features/auth/credentials-form.tsx";
import { getWorkspace } from "@/server/workspace.ts";

export const metadata = { title: "Sign in" };

export default function SignInPage() {
  return <CredentialsForm mode="sign-in" github={Boolean(getWorkspace().settings.GITHUB_CLIENT_ID)} />;
}
