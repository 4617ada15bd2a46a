import type { Pair } from "./clusters.ts";
import type { Size } from "./geometry.ts";

/** Width over height of the space that a diagram is usually seen in. */
const ASPECT = 1.5;
const GAP = { x: 70, y: 36 };

/**
 * Each card's place from left to right, by index. Following the schema's own directions would stack every
 * relation in one column. Going outwards from one card, a relation stands between its players, and links
 * join adjacent columns. The start is the card from which the diagram comes out smallest.
 */
export function rankCards(cards: readonly (Size & { label: string })[], pairs: readonly Pair[]): Map<number, number> {
  const indexOf = new Map(cards.map(({ label }, index) => [label, index]));
  const neighbours = cards.map(() => new Set<number>());
  for (const [source, target] of pairs) {
    const [a, b] = [indexOf.get(source), indexOf.get(target)];
    if (a === undefined || b === undefined) continue;
    neighbours[a]?.add(b);
    neighbours[b]?.add(a);
  }

  function columnsFrom(start: number): number[][] {
    const seen = new Set([start]);
    const columns = [[start]];
    for (const column of columns) {
      const next = new Set(
        column.flatMap((index) => [...(neighbours[index] ?? [])]).filter((index) => !seen.has(index)),
      );
      for (const index of next) seen.add(index);
      if (next.size > 0) columns.push([...next]);
    }
    return columns;
  }

  const heightOf = (column: readonly number[]) =>
    column.reduce((sum, index) => sum + GAP.y + (cards[index]?.height ?? 0), 0);
  const widthOf = (column: readonly number[]) =>
    GAP.x + Math.max(0, ...column.map((index) => cards[index]?.width ?? 0));

  /** A card whose neighbours all stand in the column before it may stand on either side of them. */
  function balanced(unbalanced: number[][]): number[][] {
    const columns = [[], ...unbalanced];
    for (let at = 2; at < columns.length; at++) {
      const [other = [], middle = [], column = []] = columns.slice(at - 2);
      for (const index of column.toSorted((a, b) => heightOf([b]) - heightOf([a]))) {
        const isFree = [...(neighbours[index] ?? [])].every((neighbour) => middle.includes(neighbour));
        if (isFree && heightOf([...other, index]) < heightOf(column))
          other.push(...column.splice(column.indexOf(index), 1));
      }
    }
    return columns.filter((column) => column.length > 0);
  }

  function extent(columns: readonly number[][]): number {
    const width = columns.reduce((sum, column) => sum + widthOf(column), 0);
    return Math.max(width / ASPECT, ...columns.map(heightOf));
  }

  const rank = new Map<number, number>();
  for (const index of cards.keys()) {
    if (rank.has(index)) continue;
    const candidates = columnsFrom(index).flat().map(columnsFrom).map(balanced);
    const [best = []] = candidates.sort((a, b) => extent(a) - extent(b));
    for (const reached of best.flat()) rank.set(reached, rank.size);
  }
  return rank;
}
