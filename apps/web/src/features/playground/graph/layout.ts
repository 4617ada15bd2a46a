import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from "d3-force";
import { pack, widen } from "./pack.ts";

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

interface Node extends Point {
  /** It came with a place, which the layout starts from. */
  readonly placed: boolean;
  readonly neighbours: Node[];
}

export const EDGE_LENGTH = 100;

/** Lays each connected piece out by itself, so that pieces never tangle, and packs them in rows. */
export function layOut({ points, links, aspect }: LayoutRequest): Point[] {
  const nodes = points.map((point): Node => ({ x: 0, y: 0, ...point, placed: point !== null, neighbours: [] }));
  for (const link of links) {
    const [source, target] = link.map((index) => nodes[index]);
    if (!source || !target) continue;
    source.neighbours.push(target);
    target.neighbours.push(source);
  }
  const pieces = connectedPieces(nodes);
  for (const piece of pieces) {
    const fresh = piece.every(({ placed }) => !placed);
    spread(piece);
    if (piece.length > 2) relax(piece, aspect, nodes.length > 1_000 ? 80 : 300);
    if (fresh) layFlat(piece);
  }
  pack(pieces, aspect);
  widen(nodes, aspect);
  return nodes.map(({ x, y }) => ({ x, y }));
}

/** Each starts from its best-connected node. */
function connectedPieces(nodes: readonly Node[]): Node[][] {
  const seen = new Set<Node>();
  return nodes
    .toSorted((a, b) => b.neighbours.length - a.neighbours.length)
    .flatMap((first) => {
      if (seen.has(first)) return [];
      const piece = new Set([first]);
      for (const node of piece) for (const next of node.neighbours) piece.add(next);
      for (const node of piece) seen.add(node);
      return [[...piece]];
    });
}

/** Fans new nodes out from those that have a place, each branch in a wedge of its own, so that a tree starts uncrossed. */
function spread(piece: readonly Node[]): void {
  const placed = piece.filter((node) => node.placed);
  const wedges = new Map(
    (placed.length > 0 ? placed : piece.slice(0, 1)).map((node) => [node, { from: 0.3, width: 2 * Math.PI }]),
  );
  for (const [parent, { from, width }] of wedges) {
    const children = [...new Set(parent.neighbours)].filter((node) => !wedges.has(node));
    const share = width / children.length;
    for (const [index, child] of children.entries()) {
      const angle = from + (index + 0.5) * share;
      child.x = parent.x + Math.cos(angle) * EDGE_LENGTH;
      child.y = parent.y + Math.sin(angle) * EDGE_LENGTH;
      const own = Math.min(share, Math.PI);
      wedges.set(child, { from: angle - own / 2, width: own });
    }
  }
}

function relax(piece: Node[], aspect: number, ticks: number): void {
  const order = new Map(piece.map((node, index) => [node, index]));
  const links = piece.flatMap((source, index) =>
    [...new Set(source.neighbours)]
      .filter((target) => (order.get(target) ?? 0) > index)
      .map((target) => ({ source, target })),
  );
  const { x, y } = centreOf(piece);
  forceSimulation(piece)
    .stop()
    .alphaDecay(1 - 0.001 ** (1 / ticks))
    .force("link", forceLink(links).distance(0.8 * EDGE_LENGTH))
    .force("charge", forceManyBody().strength(-500).theta(1.2))
    .force("x", forceX(x).strength(0.04 / aspect))
    .force("y", forceY(y).strength(piece.length > 12 ? 0.04 * aspect : 0.02))
    .tick(ticks);
}

/** Turns a piece so that its longest direction runs across the screen, as its labels do. */
function layFlat(piece: readonly Point[]): void {
  const centre = centreOf(piece);
  const sum = (term: (x: number, y: number) => number) =>
    piece.reduce((total, { x, y }) => total + term(x - centre.x, y - centre.y), 0);
  const angle =
    Math.atan2(
      sum((x, y) => 2 * x * y),
      sum((x, y) => x * x - y * y),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (const point of piece) [point.x, point.y] = [point.x * cos + point.y * sin, point.y * cos - point.x * sin];
}

function centreOf(points: readonly Point[]): Point {
  const mean = (axis: keyof Point) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return { x: mean("x"), y: mean("y") };
}
