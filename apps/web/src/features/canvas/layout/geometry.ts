export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export type Box = Point & Size;

/** The top left corner of each card, by label. */
export type Positions = ReadonlyMap<string, Point>;

export const GRID = 10;

export function snap({ x, y }: Point): Point {
  // Adding zero turns -0 into 0.
  return { x: Math.round(x / GRID) * GRID + 0, y: Math.round(y / GRID) * GRID + 0 };
}

export function centre(box: Box): Point {
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export function overlaps(a: Box, b: Box, gap = 0): boolean {
  return (
    a.x < b.x + b.width + gap && b.x < a.x + a.width + gap && a.y < b.y + b.height + gap && b.y < a.y + a.height + gap
  );
}

export function contains(box: Box, { x, y }: Point): boolean {
  return x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
}

export function encloses(outer: Box, inner: Box): boolean {
  return contains(outer, inner) && contains(outer, { x: inner.x + inner.width, y: inner.y + inner.height });
}

export function bounds(boxes: readonly Box[], padding = 0): Box {
  const edge = (pick: (...values: number[]) => number, side: (box: Box) => number) =>
    boxes.length === 0 ? 0 : pick(...boxes.map(side));
  const x = edge(Math.min, (box) => box.x) - padding;
  const y = edge(Math.min, (box) => box.y) - padding;
  return {
    x,
    y,
    width: edge(Math.max, (box) => box.x + box.width) + padding - x,
    height: edge(Math.max, (box) => box.y + box.height) + padding - y,
  };
}
