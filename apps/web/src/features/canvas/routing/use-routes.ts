import { useEffect, useMemo, useState } from "react";
import type { Graph } from "../graph/graph.ts";
import type { Layout } from "../layout/layout-file.ts";
import type { Boxes } from "../layout/place.ts";
import { engine } from "../workers/engine.ts";
import { type Route, routeOf } from "./routes.ts";
import { type LinkWire, wiresOf } from "./wires.ts";

/** When no end has moved, as while typing, the lines are good enough to wait for a pause. */
const PAUSE_MS = 600;

interface Answer {
  readonly wires: readonly LinkWire[];
  readonly routes: ReadonlyMap<string, Route>;
}

/**
 * The links of a picture, routed in a worker, one request at a time. Until it answers, a link keeps its
 * last route, or takes a plain one if an end has moved. Before the first answer there are none.
 */
export function useRoutes(
  graph: Graph,
  boxes: Boxes,
  notes: Layout["notes"] | undefined,
  isDragging: boolean,
): readonly Route[] {
  const { wires, obstacles } = useMemo(
    () => ({ wires: wiresOf(graph, boxes), obstacles: [...boxes.values(), ...(notes?.values() ?? [])] }),
    [graph, boxes, notes],
  );
  const [answer, setAnswer] = useState<Answer>();
  const [isBusy, setBusy] = useState(false);
  const [failure, setFailure] = useState<unknown>();

  useEffect(() => {
    if (isDragging || isBusy || answer?.wires === wires) return;
    async function ask(): Promise<void> {
      setBusy(true);
      const lines = await engine().route(wires, obstacles);
      setAnswer({ wires, routes: new Map(wires.map((wire, index) => [wire.key, routeOf(wire, lines[index])])) });
      setBusy(false);
    }
    const canWait = answer && wires.every(({ key }) => answer.routes.has(key));
    const timer = setTimeout(() => ask().catch(setFailure), canWait ? PAUSE_MS : 0);
    return () => clearTimeout(timer);
  }, [wires, obstacles, isDragging, isBusy, answer]);

  const routes = useMemo(
    () => (answer ? wires.map((wire) => answer.routes.get(wire.key) ?? routeOf(wire)) : []),
    [wires, answer],
  );
  if (failure) throw failure;
  return routes;
}
