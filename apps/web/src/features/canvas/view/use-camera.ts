import { getViewportForBounds, useReactFlow, useReactFlowStoreApi } from "@xyflow/react";
import { useMemo } from "react";
import { type Box, centre, encloses, type Point, type Size } from "../layout/geometry.ts";

export const ZOOM = { least: 0.04, most: 2, middle: 0.34, near: 0.58, comfortable: 0.85 };

/** The part of the canvas that is in view. */
export function visibleBox(viewport: Size & { transform: readonly [number, number, number] }): Box & { zoom: number } {
  const [x, y, zoom] = viewport.transform;
  return { x: -x / zoom, y: -y / zoom, width: viewport.width / zoom, height: viewport.height / zoom, zoom };
}

export interface Camera {
  fit(box: Box, options?: { animate?: boolean; leastZoom?: number }): void;
  /** Moves only if the box is out of sight or too small to read. */
  reveal(box: Box): void;
  /** The point of the canvas under a point of the screen, or in the middle of the view. */
  toCanvas(screen?: Point): Point;
  toScreen(point: Point): Point;
}

/** Use it within a `ReactFlowProvider`. */
export function useCamera(): Camera {
  const { setViewport, setCenter, screenToFlowPosition, flowToScreenPosition } = useReactFlow();
  const { viewportStore } = useReactFlowStoreApi();
  return useMemo(() => {
    const duration = () => (matchMedia("(prefers-reduced-motion: reduce)").matches ? 0 : 250);
    const visible = () => visibleBox(viewportStore.getState());
    return {
      fit(box, { animate = true, leastZoom = ZOOM.least } = {}) {
        const { width, height } = viewportStore.getState();
        const viewport = getViewportForBounds(box, width, height, leastZoom, 1, { x: "28px", y: "60px" });
        void setViewport(viewport, { duration: animate ? duration() : 0 });
      },
      reveal(box) {
        const view = visible();
        const isReadable = view.zoom >= ZOOM.middle;
        if (isReadable && encloses(view, box)) return;
        const { x, y } = centre(box);
        void setCenter(x, y, {
          zoom: isReadable ? view.zoom : ZOOM.comfortable,
          duration: duration(),
          interpolate: "linear",
        });
      },
      toCanvas: (screen) => (screen ? screenToFlowPosition(screen, { snapToGrid: false }) : centre(visible())),
      toScreen: flowToScreenPosition,
    };
  }, [viewportStore, setViewport, setCenter, screenToFlowPosition, flowToScreenPosition]);
}
