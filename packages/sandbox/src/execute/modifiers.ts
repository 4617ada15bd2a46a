import type { ir } from "@typeloom/model";
import type { Budget } from "../runtime/budget.ts";
import { sorted } from "../runtime/sort.ts";
import { PAUSE, type Stream } from "../runtime/stream.ts";
import { orderValues } from "../store/value-index.ts";
import { copyRow, type Key, keyBytes, keyOf, type Row, tupleBytes, valueIn } from "./row.ts";

/** How many rows beyond those wanted a sort gathers before it drops the surplus. */
const SURPLUS_ROWS = 4096;

export function* distinct(rows: Stream<Row>, ids: readonly ir.VariableId[], budget: Budget): Stream<Row> {
  const seen = new Set<Key>();
  let bytes = 0;
  try {
    for (const row of rows) {
      if (row !== PAUSE) {
        const key = keyOf(row.slots, ids);
        if (seen.size === seen.add(key).size) continue;
        bytes += keyBytes(key);
        budget.retain(keyBytes(key));
      }
      yield row;
    }
  } finally {
    budget.release(bytes);
  }
}

/** Keeps only the first `wanted` rows, so that sorting for a page takes the memory of that page. */
export function* sort(rows: Stream<Row>, keys: readonly ir.SortKey[], wanted: number, budget: Budget): Stream<Row> {
  const compare = (a: Row, b: Row) => compareRows(a, b, keys);
  const release = (dropped: readonly Row[]) => {
    for (const row of dropped) budget.release(tupleBytes(row.slots));
  };
  let kept: Row[] = [];
  try {
    for (const row of rows) {
      if (row === PAUSE) {
        yield PAUSE;
        continue;
      }
      budget.retain(tupleBytes(row.slots));
      if (kept.push(copyRow(row)) < wanted * 2 + SURPLUS_ROWS) continue;
      kept = yield* sorted(kept, compare, budget);
      release(kept.splice(wanted));
    }
    for (const row of yield* sorted(kept, compare, budget)) {
      // A copy, since later stages bind more of the row, which would change what is released.
      yield copyRow(row);
      if (budget.tick()) yield PAUSE;
    }
  } finally {
    release(kept);
  }
}

/** An empty variable sorts before every value. */
function compareRows(a: Row, b: Row, keys: readonly ir.SortKey[]): number {
  for (const { id, descending } of keys) {
    const left = valueIn(a.slots[id]);
    const right = valueIn(b.slots[id]);
    const order = left && right ? orderValues(left, right) : Number(!right) - Number(!left);
    if (order !== 0) return descending ? -order : order;
  }
  return 0;
}
