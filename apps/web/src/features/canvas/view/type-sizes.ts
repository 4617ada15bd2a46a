import type { Card } from "../graph/graph.ts";
import { cardSize } from "../layout/card-size.ts";

const FAR = { largest: 52, smallest: 10, lineHeight: 1.05, padding: 12 };
const MIDDLE = { title: 21, titleAboveSubtitle: 16, rows: 17 };
const BOLD = 1.04;

/** The largest type in which a label, broken at its hyphens, fills a card that is seen from afar. */
export function farFontSize(card: Card): number {
  const { width, height } = cardSize(card);
  const words = card.label.split(/(?<=-)/).map(ems);
  for (let size = FAR.largest; size > FAR.smallest; size -= 2) {
    const measure = (width - FAR.padding) / size;
    if (Math.max(...words) <= measure && linesOf(words, measure) * FAR.lineHeight * size <= height - 4) return size;
  }
  return FAR.smallest;
}

function linesOf(words: readonly number[], measure: number): number {
  let [lines, used] = [1, 0];
  for (const word of words) {
    if (used + word > measure) [lines, used] = [lines + 1, 0];
    used += word;
  }
  return lines;
}

/** At a middle distance a card drops its small print, and its names grow into the room that its badges leave. */
export function middleFontSizes(card: Card, hasProblem: boolean): { title: number; rows: number } {
  const { width } = cardSize(card);
  const title = (width - 22 - (card.change ? 56 : 0) - (hasProblem ? 22 : 0)) / (BOLD * ems(card.label));
  const rows = card.rows.map(
    ({ label, cardinality }) => (width - 42 - (cardinality ? 16 + 7.5 * cardinality.length : 0)) / ems(label),
  );
  return {
    title: Math.floor(Math.min(card.renamedFrom ? MIDDLE.titleAboveSubtitle : MIDDLE.title, title)),
    rows: Math.floor(Math.min(MIDDLE.rows, ...rows)),
  };
}

/** The width of a text in the cards' typeface, erring wide. */
function ems(text: string): number {
  const emOf = (glyph: string) => {
    if ("ijl ".includes(glyph)) return 0.27;
    if ("frt".includes(glyph)) return 0.39;
    if ("mwMW".includes(glyph)) return 0.9;
    return glyph > "\u2e7f" ? 1 : /\p{Lu}/u.test(glyph) ? 0.72 : glyph === "-" ? 0.47 : 0.61;
  };
  return [...text].reduce((sum, glyph) => sum + emOf(glyph), 0);
}
