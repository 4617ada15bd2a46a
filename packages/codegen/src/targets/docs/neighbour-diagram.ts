import { caption, diagram, edge, NODE_HEIGHT, node, widthOf } from "./drawing.ts";
import type { Content } from "./html.ts";
import type { Documented, Site } from "./site.ts";

export interface Neighbour {
  readonly type: Documented;
  /** What joins it to the type in the middle. */
  readonly text: string;
  readonly isSubtyping?: boolean;
}

const ROW = NODE_HEIGHT + 10;
const CURVE = 70;
const MARGIN = 12;
/** The page's tables have the rest. */
const MAX_ROWS = 24;

/** A type between two columns of its neighbours. */
export function neighbourDiagram(
  site: Site,
  centre: Documented,
  left: readonly Neighbour[],
  right: readonly Neighbour[],
): Content {
  if (left.length + right.length === 0) return undefined;
  const [before, after] = [measure(left), measure(right)];
  const rows = Math.max(before.rows, after.rows);
  const half = widthOf(centre.label) / 2;
  const middle = { x: MARGIN + before.width + half, y: MARGIN + (rows * ROW) / 2 };

  const column = ({ shown, hidden, rows: count, gap }: ReturnType<typeof measure>, side: -1 | 1): Content => {
    const [start, bend, end] = [half, half + CURVE, half + gap].map((distance) =>
      Math.round(middle.x + side * distance),
    );
    const yOf = (index: number) => middle.y + (index - (count - 1) / 2) * ROW;
    if (start === undefined || bend === undefined || end === undefined) return undefined;
    const anchor = side < 0 ? "start" : "end";
    return [
      shown.map(({ type, text, isSubtyping = false }, index) => {
        const [y, turn] = [yOf(index), (start + bend) / 2];
        return [
          edge(`M${start} ${middle.y}C${turn} ${middle.y} ${turn} ${y} ${bend} ${y}H${end}`, isSubtyping),
          caption(text, { x: end - side * 8, y: y - 8 }, anchor),
          node(site, type, { x: end + (side * widthOf(type.label)) / 2, y }),
        ];
      }),
      hidden > 0 && caption(`and ${hidden} more`, { x: end, y: yOf(count - 1) }),
    ];
  };
  return diagram(
    `${centre.label} and its neighbours`,
    middle.x + half + after.width + MARGIN,
    rows * ROW + 2 * MARGIN,
    [column(before, -1), column(after, 1), node(site, centre, middle)],
  );
}

function measure(neighbours: readonly Neighbour[]) {
  const shown = neighbours.slice(0, MAX_ROWS);
  const hidden = neighbours.length - shown.length;
  const gap = CURVE + 12 + Math.max(0, ...shown.map(({ text }) => text.length * 6));
  const width = shown.length > 0 ? gap + Math.max(...shown.map(({ type }) => widthOf(type.label))) : 0;
  return { shown, hidden, rows: shown.length + (hidden > 0 ? 1 : 0), gap, width };
}
