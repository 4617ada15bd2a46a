import type { ir } from "@typeloom/model";
import type { Value } from "@typeloom/typeql";
import type { Budget } from "../runtime/budget.ts";
import { each, PAUSE, type Stream, type Work } from "../runtime/stream.ts";
import { createAccumulator } from "../values/reducers.ts";
import { copyRow, type Key, keyBytes, keyOf, newRow, type Row, type Tuple, tupleBytes, valueIn } from "./row.ts";

const AGGREGATE_BYTES = 256;
const KEPT_VALUE_BYTES = 64;

interface Aggregate {
  add(row: Row): void;
  result(): Value | undefined;
}

type Retain = (bytes: number) => void;

/** Rows in which the argument is empty are passed over. */
function createAggregate({ name, argument, argumentType }: ir.Reducer, retain: Retain): Aggregate {
  if (name === "count" || argument === undefined) {
    let count = 0;
    return {
      add(row) {
        if (argument === undefined || row.slots[argument]) count++;
      },
      result: () => ({ type: "integer", value: BigInt(count) }),
    };
  }
  const { add, result } = createAccumulator(name, argumentType);
  return {
    add(row) {
      const value = valueIn(row.slots[argument]);
      if (value) add(value);
      if (name === "median") retain(KEPT_VALUE_BYTES);
    },
    result,
  };
}

interface Group {
  readonly row: Row;
  readonly aggregates: readonly Aggregate[];
}

function* group(
  rows: Stream<Row>,
  reducers: readonly ir.Reducer[],
  groupBy: readonly ir.VariableId[],
  budget: Budget,
): Work<Group[]> {
  let bytes = 0;
  const retain: Retain = (more) => {
    bytes += more;
    budget.retain(more);
  };
  const groups = new Map<Key, Group>();
  function start(key: Key, row: Row): Group {
    retain(keyBytes(key) + tupleBytes(row.slots) + reducers.length * AGGREGATE_BYTES);
    const started = { row: copyRow(row), aggregates: reducers.map((reducer) => createAggregate(reducer, retain)) };
    groups.set(key, started);
    return started;
  }
  // Without `groupby` there is a result even for no rows.
  if (groupBy.length === 0) start(keyOf([], groupBy), newRow(0));
  yield* each(rows, (row) => {
    const key = keyOf(row.slots, groupBy);
    for (const aggregate of (groups.get(key) ?? start(key, row)).aggregates) aggregate.add(row);
  });
  budget.release(bytes);
  return [...groups.values()];
}

export function* reduce(rows: Stream<Row>, stage: ir.Reduce<ir.Reducer>, width: number, budget: Budget): Stream<Row> {
  const reducers = stage.reductions.map(({ reducer }) => reducer);
  for (const { row, aggregates } of yield* group(rows, reducers, stage.groupBy, budget)) {
    const result = newRow(width, row.slots);
    for (const [position, { target }] of stage.reductions.entries())
      result.slots[target] = aggregates[position]?.result();
    yield result;
    if (budget.tick()) yield PAUSE;
  }
}

/** For `return count($x), sum($y);`. */
export function* reduceAll(rows: Stream<Row>, reducers: readonly ir.Reducer[], budget: Budget): Stream<Tuple> {
  for (const { aggregates } of yield* group(rows, reducers, [], budget)) {
    yield aggregates.map((aggregate) => aggregate.result());
  }
}
