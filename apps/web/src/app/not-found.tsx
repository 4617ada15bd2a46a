import { AuthCard, AuthFrame } from "@/features/auth/auth-frame.tsx";
import { LinkButton } from "@/ui/button.tsx";

export default function NotFound() {
  return (
    <AuthFrame>
      <AuthCard
        title="There is nothing here"
        description="The page does not exist, or it belongs to a team that you are not in."
      >
        <LinkButton href="/">Go to your projects</LinkButton>
      </AuthCard>
    </AuthFrame>
  );
}
