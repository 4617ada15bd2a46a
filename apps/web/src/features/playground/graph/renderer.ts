import { MultiDirectedGraph } from "graphology";
import Sigma from "sigma";
import { extremityArrow, pathCurved, pathLine, sdfCircle, sdfDiamond, sdfSquare } from "sigma/rendering";
import { shorten, themeValue } from "../picture.ts";
import type { GraphEdge, GraphNode, NodeKind } from "./graph-data.ts";
import { LABEL_MARGIN } from "./labels.ts";
import type { Point } from "./layout.ts";

export const NODE_LABEL_SIZE = 11.5;
/** Sigma has no setting for it. */
export const EDGE_LABEL_SIZE = 12;

const LOOKS: Record<NodeKind, { shape: string; size: number; ink: string }> = {
  entity: { shape: "square", size: 10, ink: "entity" },
  relation: { shape: "diamond", size: 12, ink: "relation" },
  attribute: { shape: "circle", size: 7, ink: "attribute" },
  value: { shape: "circle", size: 5, ink: "subtle" },
  type: { shape: "square", size: 8, ink: "subtle" },
  computation: { shape: "circle", size: 8, ink: "accent" },
};

export function nodeAttributes(node: GraphNode, { x, y }: Point, magnification: number) {
  const { kind, label, instance } = node;
  const { shape, size } = LOOKS[kind];
  return {
    x,
    y,
    kind,
    instance,
    shape,
    size: size * magnification,
    // What the query passes through without returning is drawn faintly.
    opacity: !instance && (kind === "entity" || kind === "relation") ? 0.55 : 1,
    cursor: instance ? "pointer" : "grab",
    longLabel: shorten(label, 80),
    // `relabel` chooses these.
    label: "",
    labelPosition: "below",
    labelVisibility: "hidden",
  };
}

export const edgeAttributes = ({ label }: GraphEdge) => ({ label, labelVisibility: "hidden" });

/**
 * Starts empty, with the theme's colours as they are now. Throws where the browser has no WebGL.
 * No style is a function, since sigma would then evaluate every node again whenever one is hovered.
 */
export function createRenderer(container: HTMLElement) {
  const family = themeValue("font-sans");
  const singledOut = {
    depth: "topNodes",
    label: { attribute: "longLabel" },
    labelVisibility: "visible",
    labelBackgroundColor: themeValue("surface"),
    labelBackgroundPadding: 2,
    backdropVisibility: "visible",
    backdropArea: "node",
    backdropColor: themeValue("surface"),
    backdropBorderColor: themeValue("accent"),
    backdropBorderWidth: 1.5,
    backdropPadding: 3,
    backdropShadowBlur: 0,
  } as const;
  const graph = new MultiDirectedGraph<ReturnType<typeof nodeAttributes>, ReturnType<typeof edgeAttributes>>();
  return new Sigma(graph, container, {
    primitives: {
      nodes: {
        shapes: [sdfCircle(), sdfSquare({ cornerRadius: 0.35 }), sdfDiamond({ cornerRadius: 0.1 })],
        label: { font: { family }, margin: LABEL_MARGIN },
      },
      edges: {
        paths: [pathLine(), pathCurved()],
        extremities: [extremityArrow({ lengthRatio: 5, widthRatio: 4 })],
        defaultHead: "arrow",
        label: { margin: 1 },
      },
    },
    styles: {
      nodes: [
        {
          x: { attribute: "x" },
          y: { attribute: "y" },
          shape: { attribute: "shape" },
          size: { attribute: "size" },
          color: {
            attribute: "kind",
            dict: Object.fromEntries(Object.entries(LOOKS).map(([kind, { ink }]) => [kind, themeValue(ink)])),
          },
          opacity: { attribute: "opacity" },
          cursor: { attribute: "cursor" },
          label: { attribute: "label" },
          labelColor: themeValue("fg"),
          labelFont: family,
          labelSize: NODE_LABEL_SIZE,
          labelPosition: { attribute: "labelPosition" },
          labelVisibility: { attribute: "labelVisibility" },
        },
        // biome-ignore-start lint/suspicious/noThenProperty: sigma's name for the branch of a rule
        { whenState: "isHovered", then: singledOut },
        { whenState: "isHighlighted", then: singledOut },
        // biome-ignore-end lint/suspicious/noThenProperty: sigma's name for the branch of a rule
      ],
      edges: {
        size: 1.6,
        color: themeValue("subtle"),
        opacity: 0.6,
        path: "straight",
        parallelPath: "curved",
        label: { attribute: "label" },
        labelColor: themeValue("muted"),
        labelFont: family,
        labelPosition: "above",
        labelVisibility: { attribute: "labelVisibility" },
      },
    },
    settings: {
      renderEdgeLabels: true,
      minEdgeThickness: 1.2,
      enableNodeDrag: true,
      enableCameraRotation: false,
      itemSizesReference: "positions",
      stagePadding: 0,
      allowInvalidContainer: true,
    },
  });
}

export type Renderer = ReturnType<typeof createRenderer>;
