import type { NodeChange } from "@xyflow/react";
import { useRef, useState } from "react";
import { type Box, centre, contains } from "../layout/geometry.ts";
import { boxOf, type DiagramNode } from "./nodes.ts";

/** Where nodes are, by id, while the pointer has them. */
export type Moves = ReadonlyMap<string, Box>;

const NONE: Moves = new Map();

/** Follows drags and resizes, and reports a move when it ends. A group carries whatever lies within it. */
export function useMoves(resting: readonly DiagramNode[], onMoved: (moves: Moves) => void) {
  const [moves, setMoves] = useState(NONE);
  const isResizing = useRef(false);

  function follow(changes: readonly NodeChange<DiagramNode>[]): void {
    const boxes = new Map(resting.map((node) => [node.id, boxOf(node)]));
    const next = new Map(moves);
    let outcome: "moving" | "dropped" | "resized" | undefined;
    for (const change of changes) {
      if (change.type === "dimensions" && change.resizing !== undefined) isResizing.current = change.resizing;
    }
    for (const change of changes) {
      const box = boxes.get(change.id);
      if (box && change.type === "dimensions" && change.resizing !== undefined) {
        next.set(change.id, { ...(next.get(change.id) ?? box), ...change.dimensions });
        outcome = change.resizing ? "moving" : "resized";
      } else if (box && change.type === "position" && change.position) {
        const [dx, dy] = [change.position.x - box.x, change.position.y - box.y];
        const carries = change.id.startsWith("group:") && !isResizing.current;
        for (const [id, other] of carries ? boxes : []) {
          if (other.width < box.width && contains(box, centre(other)))
            next.set(id, { ...other, x: other.x + dx, y: other.y + dy });
        }
        next.set(change.id, { ...(next.get(change.id) ?? box), ...change.position });
        outcome ??= change.dragging || isResizing.current ? "moving" : "dropped";
      }
    }
    if (outcome === "dropped") onMoved(next);
    if (outcome) setMoves(outcome === "moving" ? next : NONE);
  }

  return { moves, follow };
}

export function applyMoves(nodes: DiagramNode[], moves: Moves): DiagramNode[] {
  if (moves.size === 0) return nodes;
  return nodes.map((node) => {
    const moved = moves.get(node.id);
    if (!moved) return node;
    const { x, y, ...size } = moved;
    return { ...node, ...size, measured: size, position: { x, y } };
  });
}
