import type { Budget } from "./budget.ts";
import { PAUSE, type Work } from "./stream.ts";

const RUN_LENGTH = 8192;

type Compare<Item> = (a: Item, b: Item) => number;

/** A stable sort that can pause: the built-in one on short runs, which are then merged. */
export function* sorted<Item>(items: readonly Item[], compare: Compare<Item>, budget: Budget): Work<Item[]> {
  if (items.length <= RUN_LENGTH) {
    if (budget.tick(items.length)) yield PAUSE;
    return items.toSorted(compare);
  }
  const middle = items.length >> 1;
  const left = yield* sorted(items.slice(0, middle), compare, budget);
  const right = yield* sorted(items.slice(middle), compare, budget);
  const merged: Item[] = [];
  let taken = 0;
  for (const item of left) {
    for (let next = right[taken]; next !== undefined && compare(next, item) < 0; next = right[++taken]) {
      merged.push(next);
    }
    merged.push(item);
    if (budget.tick()) yield PAUSE;
  }
  return merged.concat(right.slice(taken));
}
