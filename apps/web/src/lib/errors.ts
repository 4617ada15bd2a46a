import { isTRPCClientError } from "@trpc/client";
import type { Problem } from "@typeloom/workspace";
import type { AppRouter } from "@/server/routers/index.ts";

export function messageOf(error: unknown): string {
  if (isTRPCClientError(error) && !error.data)
    return "Typeloom cannot be reached. Check your connection and try again.";
  return error instanceof Error ? error.message : String(error);
}

export function problemsOf(error: unknown): readonly Problem[] {
  return (isTRPCClientError<AppRouter>(error) && error.data?.problems) || [];
}
