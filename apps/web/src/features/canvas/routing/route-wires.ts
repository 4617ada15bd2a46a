import { type Box, bounds, overlaps, type Point } from "../layout/geometry.ts";
import { findPath, type Trodden } from "./find-path.ts";
import { spreadLanes } from "./lanes.ts";
import { MARGIN, streetGrid } from "./street-grid.ts";
import type { Wire } from "./wires.ts";

/** How far around its two cards a line looks for a way: nearby at first, which is quick. */
const DETOURS = [120, 900];

/** The corners of a right-angled line for each wire, around the boxes wherever there is a way. */
export function routeWires(wires: readonly Wire[], boxes: readonly Box[]): Point[][] {
  const trodden = new Map<Box, Trodden>();
  const lines = wires.map((wire) => {
    const { box } = wire.to;
    const streets = trodden.get(box) ?? {
      xs: new Set([box.x - MARGIN.x, box.x + box.width + MARGIN.x]),
      ys: new Set(),
    };
    trodden.set(box, streets);
    const points = route(wire, boxes, streets);
    for (const { x, y } of points.slice(2, -1)) {
      streets.xs.add(x);
      streets.ys.add(y);
    }
    return { bundle: wire.bundle, points };
  });
  spreadLanes(lines, boxes);
  return lines.map(({ points }) => points);
}

function route(wire: Wire, boxes: readonly Box[], trodden: Trodden): Point[] {
  let points = elbow(wire);
  for (const detour of DETOURS) {
    const area = bounds([wire.from.box, wire.to.box], detour);
    const near = boxes.filter((box) => overlaps(area, box));
    const grid = streetGrid(area, near, [wire.from.y, wire.to.y]);
    const path = grid && findPath(wire, grid, trodden);
    points = path?.points ?? points;
    if (!path || path.isClear) break;
  }
  return points;
}

/** A line with two corners that heeds no other card. Cards that stand above each other use the same side. */
export function elbow({ from, to }: Wire): Point[] {
  const [a, b] = [from.box, to.box];
  const [aRight, bRight] = [a.x + a.width, b.x + b.width];
  const via = (start: number, x: number, end: number) => [
    { x: start, y: from.y },
    { x, y: from.y },
    { x, y: to.y },
    { x: end, y: to.y },
  ];
  if (aRight + 2 * MARGIN.x <= b.x) return via(aRight, (aRight + b.x) / 2, b.x);
  if (bRight + 2 * MARGIN.x <= a.x) return via(a.x, (bRight + a.x) / 2, bRight);
  return via(aRight, Math.max(aRight, bRight) + 2 * MARGIN.x, bRight);
}
