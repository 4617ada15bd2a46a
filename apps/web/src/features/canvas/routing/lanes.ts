import type { Box } from "../layout/geometry.ts";
import { MARGIN } from "./street-grid.ts";
import { type Arm, type Line, type Trunk, trunksOf } from "./trunks.ts";

const LANE = 12;
/** Lines that are closer than this look like one. */
const TOUCHING = 5;
const ROUNDS = 3;
const COST = { sharedLane: 40, sharedArm: 6, crossing: 1, offCentre: 0.01 };

/** Slides lines from the edges of cards to the middle of the gaps, with a lane for each bundle. */
export function spreadLanes(lines: readonly Line[], boxes: readonly Box[]): void {
  const transpose = () => {
    for (const point of lines.flatMap((line) => line.points)) [point.x, point.y] = [point.y, point.x];
  };
  const transposed = boxes.map(({ x, y, width, height }) => ({ x: y, y: x, width: height, height: width }));
  transpose();
  assignLanes(trunksOf(lines, transposed, MARGIN.y));
  transpose();
  assignLanes(trunksOf(lines, boxes, MARGIN.x));
}

/** Each trunk in turn takes the lane where it meets the others least, and then has its choice again. */
function assignLanes(trunks: readonly Trunk[]): void {
  const lanes = new Map(trunks.flatMap((trunk) => (trunk.least === trunk.most ? [[trunk, trunk.least] as const] : [])));
  const sliding = trunks
    .filter((trunk) => !lanes.has(trunk))
    .sort((a, b) => a.most - a.least - (b.most - b.least))
    .map((trunk) => ({ trunk, rivals: trunks.filter((other) => areRivals(trunk, other)) }));

  for (let round = 0; round < ROUNDS; round++) {
    for (const { trunk, rivals } of sliding) {
      const centre = Math.round((trunk.least + trunk.most) / 2);
      let best = { x: centre, cost: Number.POSITIVE_INFINITY };
      for (const x of candidates(trunk, centre)) {
        let cost = COST.offCentre * Math.abs(x - centre);
        if (cost >= best.cost) break;
        for (const rival of rivals) cost += friction(trunk, x, rival, lanes.get(rival));
        if (cost < best.cost) best = { x, cost };
      }
      lanes.set(trunk, best.x);
    }
  }
  for (const [{ corners }, x] of lanes) for (const corner of corners) corner.x = x;
}

function areRivals(a: Trunk, b: Trunk): boolean {
  const isLevel = a.top < b.bottom + TOUCHING && b.top < a.bottom + TOUCHING;
  return isLevel && a.least < b.most + LANE && b.least < a.most + LANE && a.bundle !== b.bundle;
}

/** Half lanes, nearest to the centre first. */
function* candidates({ least, most }: Trunk, centre: number): Iterable<number> {
  yield centre;
  for (let offset = LANE / 2; centre + offset <= most || centre - offset >= least; offset += LANE / 2) {
    yield Math.min(most, centre + offset);
    yield Math.max(least, centre - offset);
  }
}

function friction(a: Trunk, ax: number, b: Trunk, bx: number | undefined): number {
  if (bx === undefined) return 0;
  let cost = COST.sharedLane * Math.max(0, 1 - Math.abs(ax - bx) / LANE) ** 2;
  for (const arm of b.arms) if (crosses(arm, bx, a, ax)) cost += COST.crossing;
  for (const arm of a.arms) {
    if (crosses(arm, ax, b, bx)) cost += COST.crossing;
    for (const other of b.arms) {
      const areOpposed = Math.abs(arm.y - other.y) < TOUCHING && arm.x < ax !== other.x < bx;
      if (areOpposed && isBetween(bx, ax, arm.x)) cost += COST.sharedArm;
    }
  }
  return cost;
}

function crosses(arm: Arm, root: number, trunk: Trunk, x: number): boolean {
  return isBetween(arm.y, trunk.top, trunk.bottom) && isBetween(x, root, arm.x);
}

function isBetween(value: number, a: number, b: number): boolean {
  return (value - a) * (value - b) < 0;
}
