import type { Box } from "../layout/geometry.ts";

/** How far a stretch may slide from where the search put it. */
const REACH = 110;

/** The corners of a line, which `spreadLanes` moves. */
export interface Line {
  readonly bundle: string;
  readonly points: { x: number; y: number }[];
}

/** A horizontal stretch that leaves a trunk at `y`, and ends at `x`. */
export interface Arm {
  readonly x: number;
  readonly y: number;
}

/** Vertical stretches of one bundle that slide as one, between `least` and `most`, without touching a card. */
export interface Trunk {
  readonly bundle: string;
  readonly corners: Line["points"];
  readonly arms: Arm[];
  top: number;
  bottom: number;
  least: number;
  most: number;
}

export function trunksOf(lines: readonly Line[], boxes: readonly Box[], margin: number): Trunk[] {
  const bundles = new Map<string, Trunk[]>();
  const stretches = lines.flatMap((line) => stretchesOf(line, boxes, margin));
  for (const stretch of stretches.sort((a, b) => a.top - b.top)) {
    const trunks = bundles.get(stretch.bundle) ?? [];
    bundles.set(stretch.bundle, trunks);
    const trunk = trunks.find(({ bottom, least, most }) => {
      return stretch.top <= bottom && stretch.least <= most && least <= stretch.most;
    });
    if (trunk) absorb(trunk, stretch);
    else trunks.push(stretch);
  }
  return [...bundles.values()].flat();
}

function absorb(trunk: Trunk, stretch: Trunk): void {
  trunk.corners.push(...stretch.corners);
  trunk.arms.push(...stretch.arms.filter((arm) => !trunk.arms.some(({ x, y }) => x === arm.x && y === arm.y)));
  trunk.bottom = Math.max(trunk.bottom, stretch.bottom);
  trunk.least = Math.max(trunk.least, stretch.least);
  trunk.most = Math.min(trunk.most, stretch.most);
}

function stretchesOf({ bundle, points }: Line, boxes: readonly Box[], margin: number): Trunk[] {
  return points.flatMap((start, index) => {
    const [before, end, after] = [points[index - 1], points[index + 1], points[index + 2]];
    if (end?.x !== start.x || end.y === start.y) return [];
    const { x } = start;
    const [top, bottom] = [Math.min(start.y, end.y), Math.max(start.y, end.y)];
    // A stretch that ends at a card stays where it is.
    const arms = before && after ? [{ ...before }, { ...after }] : [];
    let [least, most] = arms.length > 0 ? [x - REACH, x + REACH] : [x, x];
    for (const arm of arms) {
      if (arm.x < x) least = Math.max(least, arm.x);
      else most = Math.min(most, arm.x);
    }
    for (const box of arms.length > 0 ? boxes : []) {
      if (box.y > bottom + 4 || box.y + box.height < top - 4) continue;
      if (box.x + box.width / 2 < x) least = Math.max(least, Math.min(x, box.x + box.width + margin));
      else most = Math.min(most, Math.max(x, box.x - margin));
    }
    return { bundle, corners: [start, end], arms, top, bottom, least, most };
  });
}
