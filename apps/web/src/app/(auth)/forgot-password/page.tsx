import { ForgotPassword } from "@/features/auth/password-reset.tsx";
import { getWorkspace } from "@/server/workspace.ts";

export const metadata = { title: "Reset your password" };

export default function ForgotPasswordPage() {
  return <ForgotPassword sendsMail={getWorkspace().mailer !== undefined} />;
}
