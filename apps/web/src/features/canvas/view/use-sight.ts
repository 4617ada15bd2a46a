import { useReactFlowStoreApi } from "@xyflow/react";
import { startTransition, useEffect, useState } from "react";
import { type Box, bounds, encloses } from "../layout/geometry.ts";
import { visibleBox, ZOOM } from "./use-camera.ts";

/** How much a card shows: its name, its rows in large type, or everything. */
export type Detail = "far" | "middle" | "near";

/** What is worth drawing. */
export interface Sight {
  readonly area: Box;
  readonly detail: Detail;
}

/** How far past the edges of the view things are drawn, in pixels of the screen. */
const OVERSCAN = 450;
const OVERSCAN_AFTER_MS = 400;

/**
 * The view and a margin around it. It changes only when the view leaves it or the detail changes, so most
 * frames of a pan render nothing. Each `opening` shows the view first, and the margin a moment later.
 */
export function useSight(opening: object | undefined): Sight | undefined {
  const { viewportStore } = useReactFlowStoreApi();
  const [sight, setSight] = useState<Sight>();

  useEffect(() => {
    if (!opening) return;
    function look(overscan: number): Sight {
      const view = visibleBox(viewportStore.getState());
      const detail = view.zoom < ZOOM.middle ? "far" : view.zoom < ZOOM.near ? "middle" : "near";
      return { area: bounds([view], overscan / view.zoom), detail };
    }
    let drawn = look(0);
    setSight(drawn);
    function widen(): void {
      drawn = look(OVERSCAN);
      setSight(drawn);
    }
    const timer = setTimeout(() => startTransition(widen), OVERSCAN_AFTER_MS);
    const stop = viewportStore.subscribe(() => {
      const { area, detail } = look(0);
      if (detail !== drawn.detail || !encloses(drawn.area, area)) widen();
    });
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [viewportStore, opening]);

  return sight;
}
