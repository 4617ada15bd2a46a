import type Graph from "graphology";
import Sigma from "sigma";
import { extremityArrow, pathCurved, pathLine, sdfCircle, sdfDiamond, sdfSquare } from "sigma/rendering";
import { themeValue } from "../picture.ts";
import type { GraphNode, NodeKind } from "./graph-data.ts";
import type { Point } from "./layout.ts";

export type Drawing = Graph<Point & { node: GraphNode }, { label: string }>;

const LOOKS: Record<NodeKind, { shape: string; size: number; ink: string }> = {
  entity: { shape: "square", size: 10, ink: "entity" },
  relation: { shape: "diamond", size: 10, ink: "relation" },
  attribute: { shape: "circle", size: 6, ink: "attribute" },
  value: { shape: "circle", size: 5, ink: "subtle" },
  type: { shape: "square", size: 8, ink: "subtle" },
  computation: { shape: "circle", size: 8, ink: "accent" },
};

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
      edges: { paths: [pathLine(), pathCurved()], extremities: [extremityArrow()], defaultHead: "arrow" },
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
          label: ({ node }) => (node.label.length > 28 ? `${node.label.slice(0, 27)}…` : node.label),
          labelColor: themeValue("fg"),
          labelFont: family,
          labelSize: 11,
          labelPosition: "below",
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
        size: 1.2,
        color: themeValue("line-strong"),
        path: "straight",
        parallelPath: "curved",
        label: { attribute: "label" },
        labelColor: themeValue("subtle"),
        labelFont: family,
        labelSize: 10,
        labelPosition: "over",
        labelBackgroundColor: themeValue("surface"),
        labelBackgroundPadding: 1,
      },
    },
    settings: {
      renderEdgeLabels: true,
      enableNodeDrag: true,
      enableCameraRotation: false,
      itemSizesReference: "positions",
      labelRenderedSizeThreshold: 2.5,
      labelGridCellSize: 70,
      stagePadding: 44,
      allowInvalidContainer: true,
    },
  });
}

export type Renderer = ReturnType<typeof createRenderer>;
