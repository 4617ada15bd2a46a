import { type Graph, type Link, linkId } from "../graph/graph.ts";
import { rowMiddle } from "./card-size.ts";
import type { Box, Point } from "./geometry.ts";
import type { Boxes } from "./place.ts";

/** Past this many links, the long ones are drawn faintly until one of their ends is chosen. */
const CROWDED = 70;
const FAR = 620;
const ARROW = { length: 10, halfWidth: 5 };
/** A supertype's arrow lands above the middle of the header, and roles land below it, so the two never merge. */
const LANDING = { sub: 13, role: 27, owns: 27 };

export interface Route {
  readonly id: string;
  readonly link: Link;
  /** SVG path data. */
  readonly path: string;
  /** SVG path data for the hollow arrow of a `sub` link, or the dot that ends any other. */
  readonly tip: string;
  readonly middle: Point;
  readonly faint: boolean;
}

export function routeLinks(graph: Graph, boxes: Boxes): Route[] {
  const cards = new Map(graph.cards.map((card) => [card.label, card]));
  return graph.links.flatMap((link) => {
    const [source, target] = [boxes.get(link.source), boxes.get(link.target)];
    if (!source || !target) return [];
    const rowKind = link.kind === "role" ? "role" : "attribute";
    const row = cards.get(link.source)?.rows.findIndex(({ kind, label }) => kind === rowKind && label === link.row);
    return [route(link, source, target, rowMiddle(row ?? -1), graph.links.length > CROWDED)];
  });
}

function route(link: Link, source: Box, target: Box, offset: number, crowded: boolean): Route {
  const [leave, arrive] = sides(source, target);
  const start = { x: leave > 0 ? source.x + source.width : source.x, y: source.y + offset };
  const tip = { x: arrive > 0 ? target.x + target.width : target.x, y: target.y + LANDING[link.kind] };
  const end = { x: tip.x + arrive * (link.kind === "sub" ? ARROW.length : 0), y: tip.y };
  const reach = leave === arrive ? 50 + Math.abs(end.y - start.y) / 20 : Math.max(30, Math.abs(end.x - start.x) / 2);
  const outermost = leave > 0 ? Math.max(start.x, end.x) : Math.min(start.x, end.x);
  const [x1, x2] =
    leave === arrive
      ? [outermost + leave * reach, outermost + leave * reach]
      : [start.x + leave * reach, end.x + arrive * reach];
  return {
    id: linkId(link),
    link,
    path: `M${start.x} ${start.y}C${Math.round(x1)} ${start.y} ${Math.round(x2)} ${end.y} ${end.x} ${end.y}`,
    tip:
      link.kind === "sub"
        ? `M${tip.x} ${tip.y}L${end.x} ${end.y - ARROW.halfWidth}v${2 * ARROW.halfWidth}z`
        : `M${tip.x + arrive * 2 - 3} ${tip.y}a3 3 0 1 0 6 0a3 3 0 1 0-6 0`,
    middle: { x: (start.x + 3 * x1 + 3 * x2 + end.x) / 8, y: (start.y + end.y) / 2 },
    faint: crowded && !link.change && Math.hypot(end.x - start.x, end.y - start.y) > FAR,
  };
}

/** The side of each card that the link uses: 1 for right, -1 for left. Stacked cards use the same side. */
function sides(source: Box, target: Box): [number, number] {
  if (source.x + source.width + 20 <= target.x) return [1, -1];
  if (target.x + target.width + 20 <= source.x) return [-1, 1];
  const rightward = Math.abs(source.x + source.width - target.x - target.width) <= Math.abs(source.x - target.x);
  return rightward ? [1, 1] : [-1, -1];
}
