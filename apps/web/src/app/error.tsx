"use client";

import { AuthCard, AuthFrame } from "@/features/auth/auth-frame.tsx";
import { Button } from "@/ui/button.tsx";

export default function ErrorPage({ error }: { error: Error & { digest?: string } }) {
  const cause = error.digest ? `The server's log has the cause under ${error.digest}.` : error.message;
  return (
    <AuthFrame>
      <AuthCard title="This page could not be shown" description={`Your drafts and versions are safe. ${cause}`}>
        <Button onClick={() => window.location.reload()}>Reload</Button>
      </AuthCard>
    </AuthFrame>
  );
}
