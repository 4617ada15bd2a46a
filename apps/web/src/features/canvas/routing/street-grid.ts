import type { Box } from "../layout/geometry.ts";

/** How far lines keep from a card. At the sides there is room for an arrow. */
export const MARGIN = { x: 15, y: 10 };

export const ACROSS = 0;
export const DOWN = 1;
export type Axis = typeof ACROSS | typeof DOWN;

/** The lines that skirt the boxes in an area. A shortest way around boxes needs no others. */
export interface StreetGrid {
  readonly xs: readonly number[];
  readonly ys: readonly number[];
  /** Whether a box covers the street from a crossing to the next. The index is `2 * (row * xs.length + column) + axis`. */
  readonly covered: Uint8Array;
}

/** A search of more crossings than this would take seconds. */
const MOST_CROSSINGS = 1_000_000;

/** `levels` are further heights at which a street runs. */
export function streetGrid(area: Box, boxes: readonly Box[], levels: readonly number[]): StreetGrid | undefined {
  const blocks = boxes.map(({ x, y, width, height }) => ({
    left: Math.max(area.x - 1, x - MARGIN.x),
    right: Math.min(area.x + area.width + 1, x + width + MARGIN.x),
    top: Math.max(area.y - 1, y - MARGIN.y),
    bottom: Math.min(area.y + area.height + 1, y + height + MARGIN.y),
  }));
  const xs = ascending(blocks.flatMap(({ left, right }) => [left, right]));
  const ys = ascending([...levels, ...blocks.flatMap(({ top, bottom }) => [top, bottom])]);
  if (xs.length * ys.length > MOST_CROSSINGS) return undefined;

  const covered = new Uint8Array(2 * xs.length * ys.length);
  for (const block of blocks) {
    const [left, right] = [xs.indexOf(block.left), xs.indexOf(block.right)];
    const [top, bottom] = [ys.indexOf(block.top), ys.indexOf(block.bottom)];
    // Where the area cuts a block, its edge is no street.
    const firstColumn = block.left < area.x ? left : left + 1;
    const lastColumn = block.right > area.x + area.width ? right : right - 1;
    const firstRow = block.top < area.y ? top : top + 1;
    const lastRow = block.bottom > area.y + area.height ? bottom : bottom - 1;
    for (let row = top; row <= bottom; row++) {
      for (let column = left; column <= right; column++) {
        const crossing = 2 * (row * xs.length + column);
        if (column < right && row >= firstRow && row <= lastRow) covered[crossing + ACROSS] = 1;
        if (row < bottom && column >= firstColumn && column <= lastColumn) covered[crossing + DOWN] = 1;
      }
    }
  }
  return { xs, ys, covered };
}

function ascending(values: readonly number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}
