import type { GraphData } from "./graph-data.ts";
import type { Point } from "./layout.ts";
import { extentOf } from "./pack.ts";
import { relabel } from "./relabel.ts";
import { edgeAttributes, nodeAttributes, type Renderer } from "./renderer.ts";

export interface LaidOut {
  readonly data: GraphData;
  /** One for each node. */
  readonly points: readonly Point[];
}

const ITEMS_PER_FRAME = 1_500;

/**
 * Replaces the picture a share at a time, so that the page keeps answering. Rejects when `signal` aborts.
 * A browser that draws in software blocks the page while it waits for a canvas on show, above all for the first
 * frame, which compiles the shaders. So the canvas is hidden for any but a small change.
 */
export async function paint(renderer: Renderer, { data, points }: LaidOut, signal: AbortSignal): Promise<void> {
  const graph = renderer.getGraph();
  const magnification = magnificationFor(points, renderer.getDimensions());
  const additions = [
    ...data.nodes.map(
      (node, index) => () =>
        graph.addNode(node.key, nodeAttributes(node, points[index] ?? { x: 0, y: 0 }, magnification)),
    ),
    ...data.edges.map((edge) => () => graph.addEdge(edge.source, edge.target, edgeAttributes(edge))),
  ];
  const { style } = renderer.getStageCanvas();
  if (graph.order === 0 || additions.length > ITEMS_PER_FRAME) style.visibility = "hidden";

  graph.clear();
  frame(renderer, points);
  for (let start = 0; start < additions.length; start += ITEMS_PER_FRAME) {
    for (const add of additions.slice(start, start + ITEMS_PER_FRAME)) add();
    await frameDrawn(renderer, signal);
  }
  relabel(renderer);
  await frameDrawn(renderer, signal);
  style.visibility = "";
}

/** Nodes shrink with the whole graph, so those of a large one are enlarged until their colours show. */
function magnificationFor(points: readonly Point[], { width, height }: { width: number; height: number }): number {
  const [[left, right], [bottom, top]] = [extentOf(points, "x"), extentOf(points, "y")];
  const shrinkage = Math.max((right - left) / width, (top - bottom) / height);
  return Math.min(3, Math.max(1, shrinkage / 4 || 1));
}

/** Fits the points in view with room for their labels, but never enlarges a small graph. */
export function frame(renderer: Renderer, points: readonly Point[]): void {
  if (points.length === 0) return;
  const { width, height } = renderer.getDimensions();
  const padded = (axis: keyof Point, margin: number, room: number): [number, number] => {
    const [low, high] = extentOf(points, axis);
    const share = Math.min(0.25, margin / room);
    const extra = Math.max(((high - low) * share) / (1 - 2 * share), (room - (high - low)) / 2);
    return [low - extra, high + extra];
  };
  renderer.setCustomBBox({ x: padded("x", 70, width), y: padded("y", 32, height) });
  renderer.scheduleRefresh({ partialGraph: {} });
}

/** Waits, without blocking, until the GPU has finished the frame that is due. */
async function frameDrawn(renderer: Renderer, signal: AbortSignal): Promise<void> {
  await new Promise(requestAnimationFrame);
  signal.throwIfAborted();
  const gl = renderer.getWebGLContext();
  const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  if (!fence) return;
  gl.flush();
  do {
    await new Promise((resolve) => setTimeout(resolve, 4));
    signal.throwIfAborted();
  } while (gl.clientWaitSync(fence, 0, 0) === gl.TIMEOUT_EXPIRED);
  gl.deleteSync(fence);
}
