import { shorten, themeValue } from "../picture.ts";
import { placeLabels, type ScreenEdge, type ScreenNode } from "./labels.ts";
import { EDGE_LABEL_SIZE, NODE_LABEL_SIZE, type Renderer } from "./renderer.ts";

/** With more nodes than this in view, labels would only hide the graph's shape. */
const MOST_IN_VIEW = 500;
const LABEL_LENGTHS = [30, 18, 11];
const SETTLING_MS = 80;

/** Shows the labels that have room in the view as it is now, and hides the others. */
export function relabel(renderer: Renderer): void {
  const graph = renderer.getGraph();
  const { nodes, edges } = inView(renderer);
  const { places, labelled } = placeLabels(nodes, edges, renderer.getDimensions());

  const placeOf = new Map([...places].map(([{ key }, place]) => [key, place]));
  graph.forEachNode((key, { label, labelPosition }) => {
    const { text = "", side = "below" } = placeOf.get(key) ?? {};
    if (text === label && side === labelPosition) return;
    graph.mergeNodeAttributes(key, { label: text, labelPosition: side, labelVisibility: text ? "visible" : "hidden" });
  });
  // Edges between the same two nodes curve apart, so where one has room all do.
  const shown = new Set([...labelled].flatMap(({ key }) => graph.edges(graph.source(key), graph.target(key))));
  graph.forEachEdge((key, { labelVisibility }) => {
    const next = shown.has(key) ? "visible" : "hidden";
    if (next !== labelVisibility) graph.setEdgeAttribute(key, "labelVisibility", next);
  });
}

/** Labels afresh whenever the picture has come to rest. Returns the function that stops it. */
export function keepLabelled(renderer: Renderer): () => void {
  let timer: number | undefined;
  const schedule = () => {
    clearTimeout(timer);
    timer = window.setTimeout(() => relabel(renderer), SETTLING_MS);
  };
  renderer.on("afterRender", schedule);
  return () => {
    clearTimeout(timer);
    renderer.off("afterRender", schedule);
  };
}

function inView(renderer: Renderer) {
  const graph = renderer.getGraph();
  const { width, height } = renderer.getDimensions();
  const [from, to] = [renderer.viewportToGraph({ x: 0, y: height }), renderer.viewportToGraph({ x: width, y: 0 })];
  const keys = graph.filterNodes((_, { x, y }) => x >= from.x && x <= to.x && y >= from.y && y <= to.y);
  if (keys.length > MOST_IN_VIEW) return { nodes: [], edges: [] };

  const [nodeWidth, edgeWidth] = [measurer(NODE_LABEL_SIZE), measurer(EDGE_LABEL_SIZE)];
  const onScreen = (key: string, texts: readonly string[] = []): ScreenNode & { key: string } => {
    const { x, y, size } = graph.getNodeAttributes(key);
    const labels = [...new Set(texts)].filter(Boolean).map((text) => ({ text, width: nodeWidth(text) }));
    return { key, ...renderer.graphToViewport({ x, y }), radius: renderer.scaleSize(size), labels };
  };
  const nodes = keys
    .sort((a, b) => graph.degree(b) - graph.degree(a))
    .map((key) =>
      onScreen(
        key,
        LABEL_LENGTHS.map((length) => shorten(graph.getNodeAttribute(key, "longLabel"), length)),
      ),
    );
  const edges = [...new Set(keys.flatMap((key) => graph.edges(key)))]
    .slice(0, 2 * MOST_IN_VIEW)
    .map((key): ScreenEdge & { key: string } => ({
      key,
      source: onScreen(graph.source(key)),
      target: onScreen(graph.target(key)),
      labelWidth: edgeWidth(graph.getEdgeAttribute(key, "label")),
    }));
  return { nodes, edges };
}

function measurer(size: number): (text: string) => number {
  const context = document.createElement("canvas").getContext("2d");
  if (!context) return (text) => text.length * size;
  context.font = `${size}px ${themeValue("font-sans")}`;
  return (text) => context.measureText(text).width;
}
