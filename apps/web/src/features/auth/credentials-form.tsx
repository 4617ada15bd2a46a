"use client";

import { useMutation } from "@tanstack/react-query";
import Link from "next/link";
import { useUrlState } from "@/lib/use-url-state.ts";
import { INLINE_ERROR } from "@/trpc/query-client.ts";
import { Button } from "@/ui/button.tsx";
import { Field, Form, type FormValues, Input } from "@/ui/form.tsx";
import { ErrorNotice, Notice } from "@/ui/notice.tsx";
import { authClient, localPath, orThrow } from "./auth-client.ts";
import { AuthCard } from "./auth-frame.tsx";

export function CredentialsForm({ mode, github }: { mode: "sign-in" | "sign-up"; github: boolean }) {
  const [next] = useUrlState("next");
  const [providerError] = useUrlState("error");
  const isNew = mode === "sign-up";
  const submit = useMutation({
    ...INLINE_ERROR,
    async mutationFn({ text }: FormValues) {
      const credentials = { email: text("email"), password: text("password") };
      await (isNew
        ? orThrow(authClient.signUp.email({ ...credentials, name: text("name").trim() }))
        : orThrow(authClient.signIn.email(credentials)));
      window.location.assign(localPath(next));
    },
  });
  const withGitHub = useMutation({
    mutationFn: () =>
      orThrow(
        authClient.signIn.social({ provider: "github", callbackURL: localPath(next), errorCallbackURL: "/sign-in" }),
      ),
  });

  const other = { pathname: isNew ? "/sign-in" : "/sign-up", query: next ? { next } : {} };
  const footer = isNew ? (
    <Link href={other}>Sign in instead</Link>
  ) : (
    <>
      <Link href={other}>Create an account</Link>
      <Link href="/forgot-password">Forgot your password?</Link>
    </>
  );
  return (
    <AuthCard title={isNew ? "Create your account" : "Sign in"} footer={footer}>
      {providerError && (
        <Notice tone="danger">
          GitHub did not sign you in. If your address already has a password here, use that.
        </Notice>
      )}
      <Form onSubmit={submit.mutate}>
        {isNew && (
          <Field label="Name">
            <Input name="name" autoComplete="name" required maxLength={80} />
          </Field>
        )}
        <Field label="Email">
          <Input name="email" type="email" autoComplete="email" required />
        </Field>
        <Field label="Password" hint={isNew ? "At least 8 characters." : undefined}>
          <Input
            name="password"
            type="password"
            autoComplete={isNew ? "new-password" : "current-password"}
            required
            minLength={isNew ? 8 : undefined}
          />
        </Field>
        <ErrorNotice error={submit.error} />
        <Button type="submit" variant="primary" busy={submit.isPending || submit.isSuccess}>
          {isNew ? "Sign up" : "Sign in"}
        </Button>
        {github && (
          <Button busy={withGitHub.isPending} onClick={() => withGitHub.mutate()}>
            Continue with GitHub
          </Button>
        )}
      </Form>
    </AuthCard>
  );
}
