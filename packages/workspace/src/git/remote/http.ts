import { buffer } from "node:stream/consumers";
import type { HttpClient } from "isomorphic-git";
import { RefusedAddress } from "../../platform/address-policy.ts";
import { WorkspaceError } from "../../platform/errors.ts";
import type { Workspace } from "../../platform/workspace.ts";

export const MOST_FETCHED_BYTES = 100 * 1024 * 1024;
const TIMEOUT_MS = 120_000;

/** The transport for git's smart HTTP, with a limit on time and on size. */
export function gitHttp(workspace: Workspace): HttpClient {
  return {
    async request({ url, method = "GET", headers = {}, body }) {
      const { host } = new URL(url);
      try {
        const response = await workspace.outbound.fetch(url, {
          method,
          headers,
          body: body && (await buffer(body)),
          signal: AbortSignal.timeout(TIMEOUT_MS),
        });
        if (response.status >= 500 || response.status === 429)
          throw new WorkspaceError("unavailable", `${host} answered with status ${response.status}.`);
        // Read whole, because isomorphic-git loses an error that a stream raises midway.
        const chunks: Uint8Array[] = [];
        let size = 0;
        for await (const chunk of response.body ?? []) {
          size += chunk.length;
          if (size > MOST_FETCHED_BYTES)
            throw new WorkspaceError("too-large", "The branch's recent history is over the limit of 100 MB.");
          chunks.push(chunk);
        }
        return {
          url,
          method,
          statusCode: response.status,
          statusMessage: response.statusText,
          headers: Object.fromEntries(response.headers),
          body: replay(chunks),
        };
      } catch (error) {
        if (error instanceof WorkspaceError) throw error;
        const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
        if (cause instanceof RefusedAddress) throw new WorkspaceError("invalid", cause.message);
        throw new WorkspaceError(
          "unavailable",
          `${host} cannot be reached: ${cause instanceof Error ? cause.message : cause}`,
        );
      }
    },
  };
}

async function* replay(chunks: readonly Uint8Array[]): AsyncGenerator<Uint8Array> {
  yield* chunks;
}
