import { type Card, type Graph, neighbourhood } from "../graph/graph.ts";
import { cardSize } from "./card-size.ts";
import { type Box, bounds, GRID, overlaps, type Point, type Positions, type Size, snap } from "./geometry.ts";

const CLEARANCE = 30;
const BESIDE = 90;
const LEAST_GAP = 10;
const ROW_STEP = 40;
/** A column to the side counts as far as this many steps up or down. */
const ROWS_PER_COLUMN = 3;

/** Where each card is drawn, by label. */
export type Boxes = ReadonlyMap<string, Box>;

/** Finds room for the cards that have no position, beside their neighbours. No other card moves. */
export function placeNewCards(graph: Graph, known: Positions): Positions {
  const missing = graph.cards.filter(({ label }) => !known.has(label));
  const boxes = new Map(missing.length > 0 ? boxesOf(graph.cards, known) : []);
  const added = new Map<string, Point>();
  for (const card of missing) {
    const neighbour = [...neighbourhood(graph, [card.label])].map((label) => boxes.get(label)).find(Boolean);
    const whole = bounds([...boxes.values()]);
    const wanted = neighbour
      ? { x: neighbour.x + neighbour.width + BESIDE, y: neighbour.y }
      : { x: whole.x, y: whole.y + whole.height + BESIDE };
    const position = freeSpot(wanted, cardSize(card), [...boxes.values()]);
    added.set(card.label, position);
    boxes.set(card.label, { ...position, ...cardSize(card) });
  }
  return added;
}

/** The nearest place to `wanted` that is clear of every box. Places lie in columns, in line with a card nearby. */
export function freeSpot(wanted: Point, size: Size, taken: readonly Box[]): Point {
  const inLine = taken.find(({ x, y }) => Math.abs(x - wanted.x) < BESIDE && Math.abs(y - wanted.y) < 4 * BESIDE);
  const origin = snap({ x: inLine?.x ?? wanted.x, y: wanted.y });
  for (let distance = 0; ; distance++) {
    for (let column = Math.floor(distance / ROWS_PER_COLUMN); column >= 0; column--) {
      const [dx, dy] = [column * (size.width + BESIDE), (distance - column * ROWS_PER_COLUMN) * ROW_STEP];
      const spots = [dx, -dx].flatMap((x) => [dy, -dy].map((y) => ({ x: origin.x + x, y: origin.y + y })));
      const free = spots.find((spot) => {
        const box = { ...spot, ...size };
        return !taken.some((other) => overlaps(other, box, CLEARANCE));
      });
      if (free) return free;
    }
  }
}

function boxesOf(cards: readonly Card[], positions: Positions): [string, Box][] {
  return cards.flatMap((card) => {
    const position = positions.get(card.label);
    return position ? [[card.label, { ...position, ...cardSize(card) }]] : [];
  });
}

/** A card that has grown pushes down those it would cover. Their stored positions stay as they are. */
export function settle(cards: readonly Card[], positions: Positions): Boxes {
  const settled = new Map<string, Box>();
  let open: Box[] = [];
  for (const [label, wanted] of boxesOf(cards, positions).sort(([, a], [, b]) => a.y - b.y)) {
    open = open.filter((other) => other.y + other.height + LEAST_GAP > wanted.y);
    let box = wanted;
    const obstacle = () => open.find((other) => overlaps(other, box, LEAST_GAP));
    for (let above = obstacle(); above; above = obstacle()) {
      box = { ...box, y: Math.ceil((above.y + above.height + LEAST_GAP) / GRID) * GRID };
    }
    open.push(box);
    settled.set(label, box);
  }
  return settled;
}
