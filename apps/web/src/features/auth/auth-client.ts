import { createAuthClient } from "better-auth/react";

export const authClient = createAuthClient();

/** better-auth returns its errors; mutations want them thrown. */
export async function orThrow<T>(
  call: Promise<{ data: T; error: { message?: string; status: number } | null }>,
): Promise<T> {
  const { data, error } = await call;
  if (error) throw new Error(error.message ?? `Signing in is unavailable (status ${error.status}). Try again.`);
  return data;
}

/** Where to go after signing in. Only a path on this site is accepted. */
export function localPath(next: string | undefined): string {
  return next && /^\/(?![/\\])[^\s\\]*$/.test(next) ? next : "/";
}
