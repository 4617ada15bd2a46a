import { createHmac } from "node:crypto";
import { z } from "zod";

/** What a webhook call asks for, in the same form for every provider. */
export type GitEvent =
  | {
      readonly kind: "push";
      readonly branch: string;
      readonly commit: string;
      readonly pusherEmail?: string | undefined;
    }
  | {
      readonly kind: "pull-request";
      readonly number: number;
      readonly ref: string;
      readonly commit: string;
      readonly baseBranch: string;
    }
  | { readonly kind: "other"; readonly description: string };

export interface CommitStatus {
  readonly commit: string;
  readonly passed: boolean;
  readonly description: string;
  readonly url: string;
}

export interface ApiCall {
  readonly url: string;
  readonly headers: Record<string, string>;
  readonly body: Record<string, string>;
}

export interface Provider {
  /** Whether the call was made by someone who knows the secret. */
  verify(headers: Headers, body: Uint8Array, secret: string): boolean;
  /** The same for every attempt at one delivery. */
  deliveryId(headers: Headers): string | null;
  /** Throws a ZodError when the payload is not what the provider documents. */
  parse(headers: Headers, payload: unknown): GitEvent;
  /** The user name that goes with a token over smart HTTP. */
  readonly tokenUser: string;
  statusCall?(repository: URL, token: string, status: CommitStatus): ApiCall;
}

export function hmac(secret: string, body: Uint8Array): string {
  return createHmac("sha256", secret).update(body).digest("hex");
}

export const commitId = z
  .string()
  .regex(/^[0-9a-f]{40}$/i)
  .toLowerCase();
export const refName = z
  .string()
  .max(300)
  .regex(/^[^\p{Cc} ~^:?*[\\]+$/u);

/** Every provider names the ref and its new commit alike, and sends zeros for a deleted one. */
export function pushEvent(payload: unknown, pusherEmail?: string | null): GitEvent {
  const { ref, after } = z.object({ ref: refName, after: commitId }).parse(payload);
  const branch = /^refs\/heads\/(.+)/.exec(ref)?.[1];
  if (!branch)
    return {
      kind: "other",
      description: ref.startsWith("refs/tags/") ? `Tag ${ref.slice("refs/tags/".length)}` : `Push to ${ref}`,
    };
  if (/^0+$/.test(after)) return { kind: "other", description: `Branch ${branch} deleted` };
  return { kind: "push", branch, commit: after, pusherEmail: pusherEmail ?? undefined };
}

export function otherEvent(name: string | null): GitEvent {
  return { kind: "other", description: name === "ping" ? "Ping" : `Event ${name?.slice(0, 80) ?? "with no name"}` };
}

/** `owner/name`, or GitLab's `group/subgroup/name`. */
export function repositoryPath(repository: URL): string {
  return repository.pathname.replace(/^\/|(\.git)?\/?$/g, "");
}
