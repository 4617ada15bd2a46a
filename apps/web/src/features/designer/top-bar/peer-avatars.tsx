import type { Awareness } from "y-protocols/awareness";
import { Tooltip } from "@/ui/tooltip.tsx";
import { usePeers } from "../draft/use-peers.ts";
import { useWorkbench } from "../state/context.ts";

/** Who else is here. Choosing someone goes to the type that they have selected. */
export function PeerAvatars({ awareness }: { awareness: Awareness }) {
  const workbench = useWorkbench();
  const people = new Map(usePeers(awareness).map((peer) => [peer.user.id, peer]));
  return (
    <div className="mr-1 flex gap-0.5">
      {[...people.values()].map(({ user, selected }) => (
        <Tooltip key={user.id} label={selected ? `${user.name} is at ${selected}` : user.name}>
          <button
            type="button"
            aria-label={`${user.name} is here`}
            className="size-6 rounded-full text-[11px] font-semibold text-white"
            style={{ background: user.color }}
            onClick={() => selected && workbench.select({ kind: "type", label: selected })}
          >
            {[...user.name][0]?.toUpperCase()}
          </button>
        </Tooltip>
      ))}
    </div>
  );
}
