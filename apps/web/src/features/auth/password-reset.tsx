"use client";

import { useMutation } from "@tanstack/react-query";
import Link from "next/link";
import { useUrlState } from "@/lib/use-url-state.ts";
import { INLINE_ERROR } from "@/trpc/query-client.ts";
import { Button, LinkButton } from "@/ui/button.tsx";
import { Field, Form, Input } from "@/ui/form.tsx";
import { ErrorNotice, Notice } from "@/ui/notice.tsx";
import { authClient, orThrow } from "./auth-client.ts";
import { AuthCard } from "./auth-frame.tsx";

const backToSignIn = <Link href="/sign-in">Back to sign in</Link>;

export function ForgotPassword({ sendsMail }: { sendsMail: boolean }) {
  const request = useMutation({
    ...INLINE_ERROR,
    mutationFn: (email: string) => orThrow(authClient.requestPasswordReset({ email, redirectTo: "/reset-password" })),
  });
  const whereTo = sendsMail
    ? "a link is on its way to it."
    : "the link is now in this server's log, as it sends no mail. Ask whoever runs it.";
  return (
    <AuthCard title="Reset your password" footer={backToSignIn}>
      {request.isSuccess ? (
        <Notice tone="success">If that address has an account, {whereTo}</Notice>
      ) : (
        <Form onSubmit={(form) => request.mutate(form.text("email"))}>
          <Field label="Email">
            <Input name="email" type="email" autoComplete="email" required />
          </Field>
          <ErrorNotice error={request.error} />
          <Button type="submit" variant="primary" busy={request.isPending}>
            Send a reset link
          </Button>
        </Form>
      )}
    </AuthCard>
  );
}

export function ResetPassword() {
  const [token] = useUrlState("token");
  const reset = useMutation({
    ...INLINE_ERROR,
    mutationFn: (newPassword: string) => orThrow(authClient.resetPassword({ newPassword, token })),
  });
  if (!token) {
    return (
      <AuthCard title="This link has expired or been used">
        <LinkButton href="/forgot-password">Ask for a new one</LinkButton>
      </AuthCard>
    );
  }
  return (
    <AuthCard title="Choose a new password" footer={backToSignIn}>
      {reset.isSuccess ? (
        <Notice tone="success">Your password is changed, and every browser is signed out.</Notice>
      ) : (
        <Form onSubmit={(form) => reset.mutate(form.text("password"))}>
          <Field label="New password" hint="At least 8 characters.">
            <Input name="password" type="password" autoComplete="new-password" required minLength={8} />
          </Field>
          <ErrorNotice error={reset.error} />
          <Button type="submit" variant="primary" busy={reset.isPending}>
            Change password
          </Button>
        </Form>
      )}
    </AuthCard>
  );
}
