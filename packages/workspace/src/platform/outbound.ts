import { fetch, type Response } from "undici";
import type { Workspace } from "./workspace.ts";

export interface OutboundRequest {
  readonly method: string;
  readonly headers: Record<string, string>;
  readonly body?: string | Uint8Array | undefined;
  readonly signal: AbortSignal;
}

/** Every request to an address that a user gave goes through here. */
export function fetchOutbound(_workspace: Workspace, url: string, request: OutboundRequest): Promise<Response> {
  return fetch(url, request);
}
