import { CredentialsForm } from "@/features/auth/credentials-form.tsx";
import { getWorkspace } from "@/server/workspace.ts";

export const metadata = { title: "Sign up" };

export default function SignUpPage() {
  return <CredentialsForm mode="sign-up" github={Boolean(getWorkspace().settings.GITHUB_CLIENT_ID)} />;
}
