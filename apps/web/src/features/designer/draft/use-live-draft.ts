import { isTRPCClientError } from "@trpc/client";
import { fromBase64, toBase64 } from "lib0/buffer";
import { useEffect, useState } from "react";
import { useTRPCClient } from "@/trpc/client.ts";
import { DraftConnection, type DraftTransport } from "./draft-connection.ts";
import { DraftDocument } from "./draft-document.ts";

export interface LiveDraft {
  readonly draft: DraftDocument;
  readonly connection: DraftConnection;
}

interface DraftAddress {
  readonly projectId: string;
  readonly branchId: string;
}

/** Opens a branch's draft for as long as the component is mounted. */
export function useLiveDraft({ projectId, branchId }: DraftAddress, userId: string): LiveDraft | undefined {
  const client = useTRPCClient();
  const [live, setLive] = useState<LiveDraft>();

  useEffect(() => {
    const draft = new DraftDocument();
    const transport = transportOver(client, { projectId, branchId });
    const connection = new DraftConnection(draft.doc, transport, browserStorage(), `${userId}:${branchId}`);
    const mounted = new AbortController();
    const listening = { signal: mounted.signal };
    window.addEventListener("beforeunload", (event) => connection.isAtRisk && event.preventDefault(), listening);
    window.addEventListener("pagehide", () => connection.setAway(true), listening);
    document.addEventListener("visibilitychange", () => connection.setAway(document.hidden), listening);
    setLive({ draft, connection });
    return () => {
      mounted.abort();
      connection.close();
    };
  }, [client, projectId, branchId, userId]);

  return live;
}

function transportOver({ liveDraft }: ReturnType<typeof useTRPCClient>, address: DraftAddress): DraftTransport {
  return {
    listen(handlers) {
      const subscription = liveDraft.watch.subscribe(address, {
        onData: ({ kind, update }) => handlers[kind](fromBase64(update)),
        onError: handlers.lost,
        onStopped: () => handlers.lost(undefined),
        onConnectionStateChange: ({ error }) => error && handlers.lost(error),
      });
      return () => subscription.unsubscribe();
    },
    push: (update) =>
      liveDraft.push.mutate({ ...address, update: toBase64(update) }, { signal: AbortSignal.timeout(60_000) }),
    announce: (update) => liveDraft.announce.mutate({ ...address, update: toBase64(update) }),
    refusal: (error) => (isTRPCClientError(error) && error.data?.httpStatus < 500 ? error.message : undefined),
  };
}

/** A browser that blocks storage throws on the mere mention of it. */
function browserStorage(): Storage | undefined {
  try {
    return window.localStorage;
  } catch {
    return undefined;
  }
}
