import { getViewportForBounds, useReactFlow, useReactFlowStoreApi } from "@xyflow/react";
import { useMemo } from "react";
import { type Box, centre, contains, type Point } from "../layout/geometry.ts";

export const ZOOM = { least: 0.04, most: 2, detailed: 0.42, comfortable: 0.85 };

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
    const visible = (): Box & { zoom: number } => {
      const { width, height, transform } = viewportStore.getState();
      const [x, y, zoom] = transform;
      return { x: -x / zoom, y: -y / zoom, width: width / zoom, height: height / zoom, zoom };
    };
    return {
      fit(box, { animate = true, leastZoom = ZOOM.least } = {}) {
        const { width, height } = viewportStore.getState();
        const viewport = getViewportForBounds(box, width, height, leastZoom, 1, { x: "28px", y: "60px" });
        void setViewport(viewport, { duration: animate ? duration() : 0 });
      },
      reveal(box) {
        const view = visible();
        const isReadable = view.zoom >= ZOOM.detailed;
        if (isReadable && contains(view, box) && contains(view, { x: box.x + box.width, y: box.y + box.height }))
          return;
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
