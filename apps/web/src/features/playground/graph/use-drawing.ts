import { MultiDirectedGraph } from "graphology";
import { useTheme } from "next-themes";
import { type RefObject, useEffect, useMemo, useState } from "react";
import type { GraphData } from "./graph-data.ts";
import type { LayoutRequest, Point } from "./layout.ts";
import { createRenderer, type Drawing, frame, type Renderer } from "./renderer.ts";

interface DrawingState {
  readonly renderer: Renderer | undefined;
  /** The graph on screen is the latest one. */
  readonly settled: boolean;
  readonly failed: boolean;
}

/** Lays a graph out in a worker, and draws it in `container`. */
export function useDrawing(container: RefObject<HTMLElement | null>, data: GraphData): DrawingState {
  const drawing = useMemo((): Drawing => new MultiDirectedGraph(), []);
  const [renderer, setRenderer] = useState<Renderer>();
  const [drawn, setDrawn] = useState<GraphData>();
  const [failed, setFailed] = useState(false);
  const { resolvedTheme } = useTheme();

  // biome-ignore lint/correctness/useExhaustiveDependencies: the renderer copies the theme's colours when it is made
  useEffect(() => {
    const element = container.current;
    if (!element) return;
    let made: Renderer | undefined;
    const observer = new ResizeObserver(() => made && frame(made.resize()));
    // The theme's class reaches the page in an effect that runs after this one.
    const request = requestAnimationFrame(() => {
      try {
        made = createRenderer(drawing, element);
        setRenderer(made);
        observer.observe(element);
      } catch {
        setFailed(true);
      }
    });
    return () => {
      cancelAnimationFrame(request);
      observer.disconnect();
      setRenderer(undefined);
      made?.kill();
    };
  }, [container, drawing, resolvedTheme]);

  useEffect(() => {
    const worker = new Worker(new URL("./layout.worker.ts", import.meta.url), { type: "module" });
    worker.onerror = () => setFailed(true);
    worker.onmessage = ({ data: points }: MessageEvent<Point[]>) => {
      redraw(drawing, data, points);
      setDrawn(data);
    };
    const { clientWidth = 1, clientHeight = 1 } = container.current ?? {};
    worker.postMessage(layoutRequest(drawing, data, Math.min(3, Math.max(1, clientWidth / clientHeight || 1))));
    return () => worker.terminate();
  }, [container, drawing, data]);

  useEffect(() => {
    if (renderer && drawn) frame(renderer);
  }, [renderer, drawn]);

  return { renderer, settled: drawn === data && renderer !== undefined, failed };
}

function layoutRequest(drawing: Drawing, { nodes, edges }: GraphData, aspect: number): LayoutRequest {
  const indices = new Map(nodes.map(({ key }, index) => [key, index]));
  const points = nodes.map(({ key }) => {
    if (!drawing.hasNode(key)) return null;
    const { x, y } = drawing.getNodeAttributes(key);
    return { x, y };
  });
  return {
    points,
    aspect,
    links: edges.map(({ source, target }) => [indices.get(source) ?? 0, indices.get(target) ?? 0]),
  };
}

function redraw(drawing: Drawing, { nodes, edges }: GraphData, points: readonly Point[]): void {
  drawing.clear();
  for (const [index, node] of nodes.entries()) drawing.addNode(node.key, { x: 0, y: 0, ...points[index], node });
  for (const { source, target, label } of edges) drawing.addEdge(source, target, { label });
}
