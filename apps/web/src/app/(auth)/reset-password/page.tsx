export { ResetPassword as default } from "@/features/auth/password-reset.tsx";

export const metadata = { title: "Choose a new password" };
