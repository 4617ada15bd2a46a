import type { Graph, Link } from "../graph/graph.ts";
import { type Box, bounds, type Point } from "../layout/geometry.ts";
import type { Boxes } from "../layout/place.ts";
import { elbow, routeWires } from "./route-wires.ts";
import { type LinkWire, wiresOf } from "./wires.ts";

const ARROW = { length: 10, halfWidth: 5 };
const CORNER = 9;
const LABEL_INSET = 18;

/** A link, ready to draw. */
export interface Route {
  readonly key: string;
  readonly link: Link;
  readonly faint: boolean;
  /** SVG path data. It runs from the target, so that the dashes of a bundle fall on each other. */
  readonly path: string;
  /** SVG path data for the hollow arrow of a `sub` link, or the dot that ends any other. */
  readonly tip: string;
  /** A place for a label, before the line joins its bundle. */
  readonly label: Point;
  readonly extent: Box;
}

/** Every link of a picture, routed on this thread around the cards and any other `obstacles`. */
export function routeLinks(graph: Graph, boxes: Boxes, obstacles: readonly Box[]): Route[] {
  const wires = wiresOf(graph, boxes);
  const lines = routeWires(wires, [...boxes.values(), ...obstacles]);
  return wires.map((wire, index) => routeOf(wire, lines[index]));
}

export function routeOf(wire: LinkWire, points: readonly Point[] = elbow(wire)): Route {
  const { key, link, faint, from, to } = wire;
  const [start = from.box, turn = start] = points;
  const [end = to.box, ...rest] = points.toReversed();
  const outward = end.x === to.box.x ? -1 : 1;
  const base = { x: end.x + outward * (link.kind === "sub" ? ARROW.length : 0), y: end.y };
  return {
    key,
    link,
    faint,
    path: rounded([base, ...rest]),
    tip:
      link.kind === "sub"
        ? `M${end.x} ${end.y}L${base.x} ${end.y - ARROW.halfWidth}v${2 * ARROW.halfWidth}z`
        : `M${end.x + outward * 2 - 3} ${end.y}a3 3 0 1 0 6 0a3 3 0 1 0-6 0`,
    label: towards(start, turn, Math.max(LABEL_INSET, points.length > 2 ? distance(start, turn) - LABEL_INSET : 0)),
    extent: bounds(points.map((point) => ({ ...point, width: 0, height: 0 }))),
  };
}

function rounded(points: readonly Point[]): string {
  const text = ({ x, y }: Point) => `${x} ${y}`;
  const steps = points.map((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before || !after) return `${before ? "L" : "M"}${text(point)}`;
    const radius = Math.min(CORNER, distance(point, before) / 2, distance(point, after) / 2);
    return `L${text(towards(point, before, radius))}Q${text(point)} ${text(towards(point, after, radius))}`;
  });
  return steps.join("");
}

function distance(a: Point, b: Point): number {
  return Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
}

function towards(from: Point, to: Point, length: number): Point {
  return { x: from.x + Math.sign(to.x - from.x) * length, y: from.y + Math.sign(to.y - from.y) * length };
}
