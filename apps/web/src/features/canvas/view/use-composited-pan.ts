import { useReactFlowStoreApi } from "@xyflow/react";
import { useEffect } from "react";

/**
 * Leaves panning to the compositor. React Flow moves and scales one element, and a browser would keep
 * such a layer at the wrong resolution. So this runs after it, moves the layer by whole pixels, and
 * scales what is inside: a pan paints nothing, and a zoom stays sharp.
 */
export function useCompositedPan(layer: HTMLElement | null | undefined): void {
  const { viewportStore } = useReactFlowStoreApi();
  useEffect(() => {
    if (!layer) return;
    const apply = () => {
      const [x, y, zoom] = viewportStore.getState().transform;
      layer.style.transform = `translate(${Math.round(x)}px, ${Math.round(y)}px)`;
      for (const child of layer.children) if (child instanceof HTMLElement) child.style.scale = `${zoom}`;
    };
    apply();
    return viewportStore.subscribe(apply);
  }, [layer, viewportStore]);
}
