import { type Graph, type Link, linkId } from "../graph/graph.ts";
import { LANDING, leavingHeight } from "../layout/card-size.ts";
import type { Box } from "../layout/geometry.ts";
import type { Boxes } from "../layout/place.ts";

/** Past this many links, the long ones are drawn faintly until one of their ends is chosen. */
const CROWDED = 70;
const FAR = { across: 420, down: 900 };
/** How far a landing gives way to make a line straight. */
const SLACK = { up: 4, down: 8 };

/** A line may leave or reach either side of a box, at the height `y`. */
export interface Terminal {
  readonly box: Box;
  readonly y: number;
}

/** What the router is told of a link. */
export interface Wire {
  readonly from: Terminal;
  readonly to: Terminal;
  /** Wires of one bundle may run on top of each other. */
  readonly bundle: string;
}

export interface LinkWire extends Wire {
  readonly link: Link;
  readonly faint: boolean;
  /** Changes when either end moves, or the link looks different. */
  readonly key: string;
}

/** Links of one kind to one card are a bundle, so a shared line has one meaning. All faint links are one more. */
export function wiresOf(graph: Graph, boxes: Boxes): LinkWire[] {
  const cards = new Map(graph.cards.map((card) => [card.label, card]));
  const placed = graph.links.flatMap((link) => {
    const [card, source, target] = [cards.get(link.source), boxes.get(link.source), boxes.get(link.target)];
    if (!card || !source || !target) return [];
    const from = { box: source, y: source.y + leavingHeight(card, link) };
    return { link, from, target, landing: `${link.kind} ${link.target}`, usualY: target.y + LANDING[link.kind] };
  });
  const level = placed.filter(({ from, usualY }) => from.y >= usualY - SLACK.up && from.y <= usualY + SLACK.down);
  const straightened = new Map(level.map(({ landing, from }) => [landing, from.y]));

  return placed.map(({ link, from, target, landing, usualY }) => {
    const to = { box: target, y: straightened.get(landing) ?? usualY };
    const faint = placed.length > CROWDED && !link.change && areFarApart(from, to);
    const key = `${linkId(link)} ${link.cardinality} ${link.change} ${faint} ${placeOf(from)} ${placeOf(to)}`;
    return { link, from, to, faint, key, bundle: faint ? "faint" : `${landing} ${link.change ?? ""}` };
  });
}

function areFarApart(a: Terminal, b: Terminal): boolean {
  const across = Math.max(a.box.x - b.box.x - b.box.width, b.box.x - a.box.x - a.box.width);
  return across > FAR.across || Math.abs(a.y - b.y) > FAR.down;
}

function placeOf({ box, y }: Terminal): string {
  return `${box.x},${box.width},${y}`;
}
