import { useEffect, useMemo, useState } from "react";
import type { Graph } from "../graph/graph.ts";
import { engine } from "../workers/engine.ts";
import type { Positions } from "./geometry.ts";
import { type Boxes, settle } from "./place.ts";
import { Placement } from "./placement.ts";

/** A graph with a box for each of its cards. `view` names the arrangement that they belong to, and is empty for the main one. */
export interface Picture {
  readonly graph: Graph;
  readonly boxes: Boxes;
  readonly view: string;
  /** Grows each time ELK has laid cards out, which is when the camera should take them all in. */
  readonly arranged: number;
}

/** Positions a graph. While ELK is at work the last picture stays, and at first there is none. */
export function usePicture(graph: Graph, stored: Positions, view: string): Picture | undefined {
  const placement = useMemo(() => ({ view, cards: new Placement() }), [view]);
  const [arranged, setArranged] = useState(0);
  const [failure, setFailure] = useState<unknown>();
  const [last] = useState<{ picture?: Picture }>({});

  const picture = useMemo(() => {
    const positions = placement.cards.resolve(graph, stored);
    return positions && { graph, boxes: settle(graph.cards, positions), view: placement.view, arranged };
  }, [placement, graph, stored, arranged]);

  useEffect(() => {
    if (picture) last.picture = picture;
    else placement.cards.arrangeMissing(graph, engine()).then(() => setArranged((count) => count + 1), setFailure);
  }, [placement, graph, picture, last]);

  if (failure) throw failure;
  return picture ?? last.picture;
}
