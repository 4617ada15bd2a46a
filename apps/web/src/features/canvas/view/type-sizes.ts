import type { Card } from "../graph/graph.ts";
import { cardSize } from "../layout/card-size.ts";

/** The width of an average glyph, as a share of the font size. */
const GLYPH = { bold: 0.58, plain: 0.54 };
const FAR = { largest: 52, smallest: 10, lineHeight: 1.05, padding: 14 };

/** The largest type in which a label, broken at its hyphens, fills a card that is seen from afar. */
export function farFontSize(card: Card): number {
  const { width, height } = cardSize(card);
  const words = card.label.split(/(?<=-)/).map((word) => word.length);
  for (let size = FAR.largest; size > FAR.smallest; size -= 2) {
    const columns = (width - FAR.padding) / (GLYPH.bold * size);
    const fits = Math.max(...words) <= columns && linesOf(words, columns) * FAR.lineHeight * size <= height - 6;
    if (fits) return size;
  }
  return FAR.smallest;
}

function linesOf(words: readonly number[], columns: number): number {
  let [lines, used] = [1, 0];
  for (const word of words) {
    if (used + word > columns) [lines, used] = [lines + 1, 0];
    used += word;
  }
  return lines;
}

/** At a middle distance a card drops its small print, and its names grow into the room. */
export function middleFontSizes(card: Card): { title: number; rows: number } {
  const { width } = cardSize(card);
  const title = (width - 28 - (card.change ? 70 : 0)) / (GLYPH.bold * card.label.length);
  const rows = card.rows.map(
    ({ label, cardinality }) =>
      (width - 44 - (cardinality ? 14 + 8 * cardinality.length : 0)) / (GLYPH.plain * label.length),
  );
  return { title: Math.floor(Math.min(card.renamedFrom ? 16 : 21, title)), rows: Math.floor(Math.min(17, ...rows)) };
}
