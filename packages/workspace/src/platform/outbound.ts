import { isIP, type LookupFunction } from "node:net";
import { Agent, buildConnector, fetch, type Response } from "undici";

export interface OutboundRequest {
  readonly method: string;
  readonly headers: Record<string, string>;
  readonly body?: string | Uint8Array | undefined;
  readonly signal: AbortSignal;
}

export interface Outbound {
  fetch(url: string, request: OutboundRequest): Promise<Response>;
  close(): Promise<void>;
}

/** `lookup` judges every socket, so a redirect is held to the same policy as the first request. */
export function createOutbound(lookup: LookupFunction | undefined): Outbound {
  const connect = buildConnector({ lookup });
  const dispatcher = new Agent({
    connect(options, done) {
      // Node dials an IP literal without asking `lookup`.
      if (!lookup || !isIP(options.hostname)) return connect(options, done);
      lookup(options.hostname, { all: true }, (error) => (error ? done(error, null) : connect(options, done)));
    },
  });
  return { fetch: (url, request) => fetch(url, { ...request, dispatcher }), close: () => dispatcher.destroy() };
}
