import type { Presence } from "@typeloom/workspace/drafts";
import { useEffect, useState } from "react";
import type { Awareness } from "y-protocols/awareness";

export type Peer = Presence & { readonly clientId: number };

/** The other browsers that have the draft open. */
export function usePeers(awareness: Awareness): readonly Peer[] {
  const [peers, setPeers] = useState<readonly Peer[]>([]);
  useEffect(() => {
    function read(_changes?: unknown, origin?: unknown): void {
      if (origin === "local") return;
      const others = [...awareness.getStates()].filter(([clientId]) => clientId !== awareness.clientID);
      // The server checks each state and adds its user.
      setPeers(others.map(([clientId, state]) => ({ ...(state as Presence), clientId })));
    }
    read();
    awareness.on("change", read);
    return () => awareness.off("change", read);
  }, [awareness]);
  return peers;
}
