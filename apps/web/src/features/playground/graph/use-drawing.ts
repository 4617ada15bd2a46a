import { useTheme } from "next-themes";
import { type RefObject, useEffect, useEffectEvent, useState } from "react";
import type { GraphData } from "./graph-data.ts";
import type { LayoutRequest, Point } from "./layout.ts";
import { frame, type LaidOut, paint } from "./paint.ts";
import { keepLabelled } from "./relabel.ts";
import { createRenderer, type Renderer } from "./renderer.ts";

type Container = RefObject<HTMLElement | null>;

interface Drawing {
  /** Absent until the graph on screen is the latest one. */
  readonly renderer: Renderer | undefined;
  readonly failed: boolean;
}

/** Lays a graph out in a worker, and draws it in `container`. */
export function useDrawing(container: Container, data: GraphData | undefined): Drawing {
  const [failed, setFailed] = useState(false);
  const renderer = useRenderer(container, setFailed);
  const [laidOut, setLaidOut] = useState<LaidOut>();
  const [painted, setPainted] = useState<{ renderer: Renderer; data: GraphData }>();

  const request = useEffectEvent(({ nodes, edges }: GraphData): LayoutRequest => {
    const drawn = new Map(renderer?.getGraph().mapNodes((key, { x, y }) => [key, { x, y }] as const));
    const indices = new Map(nodes.map(({ key }, index) => [key, index]));
    const { clientWidth = 1, clientHeight = 1 } = container.current ?? {};
    return {
      points: nodes.map(({ key }) => drawn.get(key) ?? null),
      links: edges.map(({ source, target }) => [indices.get(source) ?? 0, indices.get(target) ?? 0]),
      aspect: Math.min(3, Math.max(1, clientWidth / clientHeight || 1)),
    };
  });
  useEffect(() => {
    if (!data) return;
    const worker = new Worker(new URL("./layout.worker.ts", import.meta.url), { type: "module" });
    worker.onerror = () => setFailed(true);
    worker.onmessage = ({ data: points }: MessageEvent<Point[]>) => setLaidOut({ data, points });
    worker.postMessage(request(data));
    return () => worker.terminate();
  }, [data]);

  useEffect(() => {
    if (!renderer || !laidOut) return;
    const replaced = new AbortController();
    const { signal } = replaced;
    renderer.once("kill", () => replaced.abort());
    paint(renderer, laidOut, signal).then(
      () => {
        signal.addEventListener("abort", keepLabelled(renderer));
        setPainted({ renderer, data: laidOut.data });
      },
      () => setFailed(!signal.aborted),
    );
    return () => replaced.abort();
  }, [renderer, laidOut]);

  return { renderer: painted?.renderer === renderer && painted?.data === data ? renderer : undefined, failed };
}

function useRenderer(container: Container, setFailed: (failed: boolean) => void): Renderer | undefined {
  const [renderer, setRenderer] = useState<Renderer>();
  const { resolvedTheme } = useTheme();

  // biome-ignore lint/correctness/useExhaustiveDependencies: the renderer copies the theme's colours when it is made
  useEffect(() => {
    const element = container.current;
    if (!element) return;
    let made: Renderer | undefined;
    const observer = new ResizeObserver(
      () =>
        made &&
        frame(
          made.resize(),
          made.getGraph().mapNodes((_, point) => point),
        ),
    );
    // The theme's class reaches the page in an effect that runs after this one.
    const request = requestAnimationFrame(() => {
      try {
        made = createRenderer(element);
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
  }, [container, setFailed, resolvedTheme]);
  return renderer;
}
