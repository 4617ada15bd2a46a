import type { Point } from "./layout.ts";

/** Room between pieces for their labels. */
const GAP = { x: 190, y: 70 };

export function extentOf(points: readonly Point[], axis: keyof Point): [number, number] {
  return points.reduce<[number, number]>(
    ([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])],
    [Infinity, -Infinity],
  );
}

/** Moves pieces into rows, tallest first, that together have about the given width over height. */
export function pack(pieces: readonly (readonly Point[])[], aspect: number): void {
  const boxes = pieces
    .map((points) => {
      const [[left, right], [bottom, top]] = [extentOf(points, "x"), extentOf(points, "y")];
      return { points, left, top, width: right - left + GAP.x, height: top - bottom + GAP.y };
    })
    .sort((a, b) => Math.round(b.height) - Math.round(a.height));
  const rowWidth = Math.sqrt(aspect * boxes.reduce((area, { width, height }) => area + width * height, 0));

  let [x, y, rowHeight] = [0, 0, 0];
  for (const { points, left, top, width, height } of boxes) {
    if (x > 0 && x + width / 2 > rowWidth) [x, y, rowHeight] = [0, y - rowHeight, 0];
    rowHeight = Math.max(rowHeight, height);
    for (const point of points) {
      point.x += x - left;
      point.y += y - top - (rowHeight - height) / 2;
    }
    x += width;
  }
}

/** Spends some of the width that would be left over on labels, which run across. */
export function widen(points: readonly Point[], aspect: number): void {
  const [[left, right], [bottom, top]] = [extentOf(points, "x"), extentOf(points, "y")];
  const stretch = Math.min(1.4, (aspect * (top - bottom)) / (right - left));
  if (stretch > 1) for (const point of points) point.x *= stretch;
}
