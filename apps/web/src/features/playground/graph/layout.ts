import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";

export interface Point {
  x: number;
  y: number;
}

export interface LayoutRequest {
  /** Where each node is, or null for a new one. */
  readonly points: readonly (Point | null)[];
  /** Pairs of indices into `points`. */
  readonly links: readonly (readonly [number, number])[];
  /** Width over height of the space to fill. */
  readonly aspect: number;
}

export const EDGE_LENGTH = 90;

/** A force layout. Nodes that had a place start from it, and new ones start beside a neighbour. */
export function layOut({ points, links, aspect }: LayoutRequest): Point[] {
  const fresh = points.every((point) => point === null);
  const nodes = startingPoints(points, links, aspect);
  const large = nodes.length > 1_000;
  const ticks = large ? 90 : 300;
  const simulation = forceSimulation(nodes)
    .stop()
    .alpha(fresh ? 1 : 0.5)
    .alphaDecay(1 - 0.001 ** (1 / ticks))
    .force("link", forceLink(links.map(([source, target]) => ({ source, target }))).distance(EDGE_LENGTH))
    .force(
      "charge",
      forceManyBody()
        .strength(-260)
        .theta(large ? 1.4 : 0.9),
    )
    .force("collide", large ? null : forceCollide(34))
    .force("x", forceX().strength(0.06 / aspect))
    .force("y", forceY().strength(0.06 * Math.sqrt(aspect)));
  simulation.tick(ticks);
  return nodes.map(({ x, y }) => ({ x, y }));
}

/** Each connected piece starts in a place of its own on a spiral, so pieces never have to pass through each other. */
function startingPoints(points: LayoutRequest["points"], links: LayoutRequest["links"], aspect: number): Point[] {
  const neighbours = points.map((): number[] => []);
  for (const [source, target] of links) {
    neighbours[source]?.push(target);
    neighbours[target]?.push(source);
  }
  const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
  const placed = new Map(points.flatMap((point, index) => (point ? [[index, { ...point }] as const] : [])));
  const spreadFrom = (queue: number[]) => {
    for (const index of queue) {
      const { x = 0, y = 0 } = placed.get(index) ?? {};
      for (const next of neighbours[index] ?? []) {
        if (placed.has(next)) continue;
        const angle = placed.size * GOLDEN_ANGLE;
        placed.set(next, { x: x + Math.cos(angle) * 20, y: y + Math.sin(angle) * 20 });
        queue.push(next);
      }
    }
  };
  spreadFrom([...placed.keys()]);
  let pieces = 0;
  for (const index of points.keys()) {
    if (placed.has(index)) continue;
    const [radius, angle] = [50 * Math.sqrt(placed.size), pieces++ * GOLDEN_ANGLE];
    placed.set(index, {
      x: radius * Math.cos(angle) * Math.sqrt(aspect),
      y: (radius * Math.sin(angle)) / Math.sqrt(aspect),
    });
    spreadFrom([index]);
  }
  return points.map((_, index) => placed.get(index) ?? { x: 0, y: 0 });
}
