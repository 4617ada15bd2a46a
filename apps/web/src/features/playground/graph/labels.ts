import type { Point } from "./layout.ts";

export type Side = "below" | "above" | "right" | "left";

/** A node as it is on the screen, in pixels. */
export interface ScreenNode extends Point {
  readonly radius: number;
  /** What it could be labelled with, best first. */
  readonly labels: readonly Label[];
}

export interface Label {
  readonly text: string;
  readonly width: number;
}

export interface Place extends Label {
  readonly side: Side;
  readonly box: Box;
}

export interface ScreenEdge {
  readonly source: ScreenNode;
  readonly target: ScreenNode;
  readonly labelWidth: number;
}

/** A centre, with half the width and half the height. */
type Box = readonly [x: number, y: number, reachX: number, reachY: number];

export const LABEL_MARGIN = 3;
const HALF_LINE = 6;
const CELL = 3;
const SIDES: readonly Side[] = ["below", "above", "right", "left"];

/**
 * Finds each label a place where it covers no node and no other label, and leaves out those that have none.
 * Earlier nodes choose first, and avoid edges and their labels where they can.
 */
export function placeLabels<N extends ScreenNode, E extends ScreenEdge>(
  nodes: readonly N[],
  edges: readonly E[],
  view: { width: number; height: number },
): { places: Map<N, Place>; labelled: Set<E> } {
  const [taken, wanted] = [new Coverage(view), new Coverage(view)];
  for (const { x, y, radius } of nodes) taken.add([x, y, radius, radius]);
  const slots = edges.map((edge) => ({ edge, boxes: edgeLabelBoxes(edge) }));
  for (const { edge, boxes } of slots) for (const box of [...boxes, ...lineBoxes(edge, view)]) wanted.add(box);

  const places = new Map<N, Place>();
  for (const node of nodes) {
    const [best] = node.labels
      .flatMap((label) => SIDES.map((side) => ({ ...label, side, box: nodeLabelBox(node, label, side) })))
      .filter(({ box }) => taken.holds(box) && taken.under(box) === 0)
      .sort((a, b) => wanted.under(a.box) - wanted.under(b.box));
    if (!best) continue;
    places.set(node, best);
    taken.add(best.box);
  }

  const labelled = new Set<E>();
  for (const { edge, boxes } of slots) {
    if (boxes.length === 0 || boxes.some((box) => !taken.holds(box) || taken.under(box) > 0)) continue;
    labelled.add(edge);
    for (const box of boxes) taken.add(box);
  }
  return { places, labelled };
}

function nodeLabelBox({ x, y, radius }: ScreenNode, { width }: Label, side: Side): Box {
  const reach = width / 2 + 3;
  const gap = radius + LABEL_MARGIN;
  if (side === "below" || side === "above")
    return [x, y + (side === "below" ? 1 : -1) * (gap + HALF_LINE), reach, HALF_LINE];
  return [x + (side === "right" ? 1 : -1) * (gap + reach), y, reach, HALF_LINE];
}

/** Squares along a label, which lies on the upper side of its edge. None when the edge is too short for it. */
function edgeLabelBoxes({ source, target, labelWidth }: ScreenEdge): Box[] {
  const length = Math.hypot(target.x - source.x, target.y - source.y);
  if (labelWidth === 0 || length - source.radius - target.radius < labelWidth + 2 * HALF_LINE) return [];
  const rightward = Math.sign(target.x - source.x) || 1;
  const [dx, dy] = [(rightward * (target.x - source.x)) / length, (rightward * (target.y - source.y)) / length];
  const [x, y] = [(source.x + target.x) / 2 + dy * HALF_LINE, (source.y + target.y) / 2 - dx * HALF_LINE];
  const count = Math.ceil(labelWidth / HALF_LINE);
  return Array.from({ length: count }, (_, index) => {
    const along = ((index + 0.5) / count - 0.5) * labelWidth;
    return [x + dx * along, y + dy * along, 4, 4];
  });
}

/** Dots along an edge. However far it runs off the screen, there are no more than would cross the view. */
function lineBoxes({ source, target }: ScreenEdge, { width }: { width: number }): Box[] {
  const count = Math.ceil(Math.min(width, Math.hypot(target.x - source.x, target.y - source.y)) / HALF_LINE);
  return Array.from({ length: count }, (_, index) => [
    source.x + ((target.x - source.x) * index) / count,
    source.y + ((target.y - source.y) * index) / count,
    2,
    2,
  ]);
}

/** Which cells of the view are covered. A box covers the cells whose centres it holds. */
class Coverage {
  readonly #cells: Uint8Array;
  readonly #columns: number;
  readonly #rows: number;

  constructor({ width, height }: { width: number; height: number }) {
    this.#columns = Math.ceil(width / CELL);
    this.#rows = Math.ceil(height / CELL);
    this.#cells = new Uint8Array(this.#columns * this.#rows);
  }

  holds([x, y, reachX, reachY]: Box): boolean {
    return x >= reachX && y >= reachY && x + reachX <= this.#columns * CELL && y + reachY <= this.#rows * CELL;
  }

  add(box: Box): void {
    for (const row of this.#rowsOf(box)) row.fill(1);
  }

  under(box: Box): number {
    return this.#rowsOf(box).reduce((sum, row) => row.reduce((total, cell) => total + cell, sum), 0);
  }

  #rowsOf([x, y, reachX, reachY]: Box): Uint8Array[] {
    const cell = (position: number, count: number) => Math.min(count, Math.max(0, Math.round(position / CELL)));
    const [left, right] = [cell(x - reachX, this.#columns), cell(x + reachX, this.#columns)];
    const [top, bottom] = [cell(y - reachY, this.#rows), cell(y + reachY, this.#rows)];
    return Array.from({ length: bottom - top }, (_, row) => {
      const start = (top + row) * this.#columns;
      return this.#cells.subarray(start + left, start + right);
    });
  }
}
