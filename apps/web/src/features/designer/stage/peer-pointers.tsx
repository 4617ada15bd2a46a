import { useViewportStore, ViewportPortal } from "@xyflow/react";
import { MousePointer2 } from "lucide-react";
import type { Awareness } from "y-protocols/awareness";
import type { Box, Point } from "@/features/canvas/layout/geometry.ts";
import type { Boxes } from "@/features/canvas/layout/place.ts";
import { type Peer, usePeers } from "../draft/use-peers.ts";

/** Each teammate's pointer, and a ring around the card that they have selected. */
export function PeerPointers({ awareness, boxes }: { awareness: Awareness; boxes: Boxes }) {
  return (
    <ViewportPortal>
      {usePeers(awareness).map(({ clientId, user, pointer, selected }) => {
        const box = boxes.get(selected ?? "");
        return (
          <div key={clientId} aria-hidden className="pointer-events-none">
            {box && <Ring box={box} color={user.color} />}
            {pointer && <Pointer at={pointer} user={user} />}
          </div>
        );
      })}
    </ViewportPortal>
  );
}

function Ring({ box: { x, y, width, height }, color }: { box: Box; color: string }) {
  return (
    <div
      className="absolute rounded-lg outline-2 outline-offset-4"
      style={{ left: x, top: y, width, height, outlineColor: color }}
    />
  );
}

function Pointer({ at, user }: { at: Point; user: Peer["user"] }) {
  const zoom = useViewportStore(({ transform }) => transform[2]);
  return (
    <div
      className="absolute top-0 left-0 z-10 origin-top-left transition-[translate] duration-150 ease-linear"
      style={{ translate: `${at.x}px ${at.y}px`, scale: 1 / zoom }}
    >
      <MousePointer2 className="size-4" color={user.color} fill={user.color} />
      <span
        className="ml-3 rounded px-1.5 py-0.5 text-xs whitespace-nowrap text-white"
        style={{ background: user.color }}
      >
        {user.name}
      </span>
    </div>
  );
}
