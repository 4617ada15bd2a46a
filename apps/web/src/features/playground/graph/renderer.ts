import type Graph from "graphology";
import Sigma from "sigma";
import { extremityArrow, pathCurved, pathLine, sdfCircle, sdfDiamond, sdfSquare } from "sigma/rendering";
import { shorten, themeValue } from "../picture.ts";
import type { GraphNode, NodeKind } from "./graph-data.ts";
import type { Point } from "./layout.ts";
import { extentOf } from "./pack.ts";

export type Drawing = Graph<Point & { node: GraphNode }, { label: string }>;

const LOOKS: Record<NodeKind, { shape: string; size: number; ink: string }> = {
  entity: { shape: "square", size: 10, ink: "entity" },
  relation: { shape: "diamond", size: 12, ink: "relation" },
  attribute: { shape: "circle", size: 7, ink: "attribute" },
  value: { shape: "circle", size: 5, ink: "subtle" },
  type: { shape: "square", size: 8, ink: "subtle" },
  computation: { shape: "circle", size: 8, ink: "accent" },
};

/** A label below such a node would lie on its only edge. */
function hangsUpward(drawing: Drawing, key: string): boolean {
  const { x, y } = drawing.getNodeAttributes(key);
  return drawing.degree(key) === 1 && drawing.someNeighbor(key, (_, other) => y - other.y > Math.abs(x - other.x) / 2);
}

/** Takes its colours from the theme as it is now. Throws where the browser has no WebGL. */
export function createRenderer(drawing: Drawing, container: HTMLElement) {
  const inks = new Map(Object.values(LOOKS).map(({ ink }) => [ink, themeValue(ink)]));
  const family = themeValue("font-sans");
  return new Sigma(drawing, container, {
    primitives: {
      nodes: {
        shapes: [sdfCircle(), sdfSquare({ cornerRadius: 0.35 }), sdfDiamond({ cornerRadius: 0.1 })],
        label: { font: { family }, margin: 3 },
      },
      edges: {
        paths: [pathLine(), pathCurved()],
        extremities: [extremityArrow({ lengthRatio: 7, widthRatio: 5 })],
        defaultHead: "arrow",
        label: { margin: 1 },
      },
    },
    styles: {
      nodes: [
        {
          x: { attribute: "x" },
          y: { attribute: "y" },
          shape: ({ node }) => LOOKS[node.kind].shape,
          size: ({ node }) => LOOKS[node.kind].size,
          color: ({ node }) => inks.get(LOOKS[node.kind].ink) ?? "",
          // What the query passes through without returning is drawn faintly.
          opacity: ({ node }) => (!node.instance && (node.kind === "entity" || node.kind === "relation") ? 0.55 : 1),
          cursor: ({ node }) => (node.instance ? "pointer" : "grab"),
          label: ({ node }, { isHovered }) => shorten(node.label, isHovered ? 80 : 19),
          labelColor: themeValue("fg"),
          labelFont: family,
          labelSize: 11,
          labelPosition: ({ node }) => (hangsUpward(drawing, node.key) ? "above" : "below"),
        },
        {
          when: (_, state) => state.isHovered || state.isHighlighted,
          // biome-ignore lint/suspicious/noThenProperty: sigma's name for the branch of a rule
          then: {
            depth: "topNodes",
            labelVisibility: "visible",
            backdropVisibility: "visible",
            backdropArea: "node",
            backdropColor: themeValue("surface"),
            backdropBorderColor: themeValue("accent"),
            backdropBorderWidth: 1.5,
            backdropPadding: 4,
            backdropShadowBlur: 0,
          },
        },
      ],
      edges: {
        size: 1.6,
        color: themeValue("line-strong"),
        path: "straight",
        parallelPath: "curved",
        label: { attribute: "label" },
        labelColor: themeValue("subtle"),
        labelFont: family,
        labelPosition: "above",
      },
    },
    settings: {
      renderEdgeLabels: true,
      minEdgeThickness: 1,
      enableNodeDrag: true,
      enableCameraRotation: false,
      itemSizesReference: "positions",
      labelRenderedSizeThreshold: 2.8,
      labelGridCellSize: 36,
      stagePadding: 0,
      allowInvalidContainer: true,
    },
  });
}

export type Renderer = ReturnType<typeof createRenderer>;

/** Fits the whole graph in view with room for its labels, but never enlarges a small one. */
export function frame(renderer: Renderer): void {
  const points = renderer.getGraph().mapNodes((_, point) => point);
  if (points.length === 0) return;
  const { width, height } = renderer.getDimensions();
  const widen = (axis: keyof Point, margin: number, least: number): [number, number] => {
    const [low, high] = extentOf(points, axis);
    const extra = Math.max(margin, (least - (high - low)) / 2);
    return [low - extra, high + extra];
  };
  renderer.setCustomBBox({ x: widen("x", 110, width), y: widen("y", 55, height) }).scheduleRefresh();
}
