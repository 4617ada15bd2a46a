import { bounds, centre, type Point, type Size } from "./geometry.ts";

/** Width over height of the whole. */
const ASPECT = 1.1;
/** Trying every swap of more blocks than this would hold up the page. */
const MOST_REORDERED = 16;

/** Sets boxes in rows, in their order, so that the whole is a little wider than it is tall. */
export function shelve<Item extends Size>(items: readonly Item[], gap: number): (Item & Point)[] {
  const area = items.reduce((sum, { width, height }) => sum + (width + gap) * (height + gap), 0);
  const limit = Math.sqrt(area * ASPECT);
  let [x, y, bottom] = [0, 0, 0];
  return items.map((item) => {
    if (x > 0 && x + item.width / 2 > limit) [x, y] = [0, bottom + gap];
    const placed = { ...item, x, y };
    x += item.width + gap;
    bottom = Math.max(bottom, y + item.height);
    return placed;
  });
}

/** Shelves blocks, tallest first, and then swaps any two that make the whole smaller or the `ties` shorter. */
export function pack<Block extends Size>(
  blocks: readonly Block[],
  ties: readonly (readonly [Block, Block])[],
  gap: number,
): (Block & Point)[] {
  function costOf(order: readonly Block[]): number {
    const placed = shelve(order, gap);
    const middleOf = (block: Block) => centre(placed[order.indexOf(block)] ?? bounds([]));
    const lengths = ties
      .map((ends) => ends.map(middleOf))
      .map(([a, b]) => (a && b ? Math.hypot(a.x - b.x, a.y - b.y) : 0));
    const { width, height } = bounds(placed);
    return Math.max(width / ASPECT, height) + lengths.reduce((sum, length) => sum + length / ties.length / 2, 0);
  }

  let best = blocks.toSorted((a, b) => b.height - a.height);
  let least = costOf(best);
  for (let before = Number.POSITIVE_INFINITY; least < before && blocks.length <= MOST_REORDERED; ) {
    before = least;
    for (const [index, a] of blocks.entries()) {
      for (const b of blocks.slice(index + 1)) {
        const order = best.map((block) => (block === a ? b : block === b ? a : block));
        const cost = costOf(order);
        if (cost < least) [best, least] = [order, cost];
      }
    }
  }
  return shelve(best, gap);
}
