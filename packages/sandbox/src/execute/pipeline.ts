import type { ir } from "@typeloom/model";
import { each, filter, first, map, type Stream, take } from "../runtime/stream.ts";
import type { Execution } from "./execution.ts";
import { match } from "./match.ts";
import { distinct, sort } from "./modifiers.ts";
import { reduce, reduceAll } from "./reduce.ts";
import { pick, type Row, type Tuple } from "./row.ts";
import { write } from "./write.ts";

/** Chains the stages lazily: nothing is read until the result is, and no more than that needs. */
export function runPipeline(pipeline: ir.Pipeline, input: Stream<Row>, execution: Execution): Stream<Row> {
  const { variables, stages } = pipeline;
  const { budget } = execution;
  let rows = input;
  let inputs = pipeline.inputs;
  let hasWritten = false;
  for (const [position, stage] of stages.entries()) {
    const frame = { pipeline, inputs, outputs: stage.outputs };
    inputs = stage.outputs;
    switch (stage.kind) {
      case "match":
        rows = match(stage.block, frame, rows, execution);
        break;
      case "insert":
      case "put":
      case "update":
      case "delete":
        rows = write(stage, frame, rows, execution);
        hasWritten = true;
        break;
      case "reduce":
        rows = reduce(rows, stage, variables.length, budget);
        break;
      case "sort":
        rows = sort(rows, stage.keys, rowsWanted(stages.slice(position + 1)), budget);
        break;
      case "distinct":
        rows = distinct(rows, stage.outputs, budget);
        break;
      case "require":
        rows = filter(rows, (row) => stage.variables.every((id) => row.slots[id]));
        break;
      case "offset":
        rows = skip(rows, stage.count);
        break;
      case "limit":
        rows = stage.count === 0 && hasWritten ? discard(rows) : take(rows, stage.count);
        break;
      case "select":
        break;
    }
  }
  return rows;
}

function skip(rows: Stream<Row>, count: number): Stream<Row> {
  let seen = 0;
  return filter(rows, () => ++seen > count);
}

/** Asks for one row, which is what makes the stages before it write. */
function* discard(rows: Stream<Row>): Stream<Row> {
  yield* first(rows);
}

/** How many rows of their input these stages can use at most. */
function rowsWanted(stages: readonly ir.Stage[]): number {
  let skipped = 0;
  for (const stage of stages) {
    if (stage.kind === "limit") return skipped + stage.count;
    if (stage.kind === "offset") skipped += stage.count;
    else if (stage.kind !== "select") break;
  }
  return Number.POSITIVE_INFINITY;
}

/** The tuples that a function body returns for one row of arguments. */
export function runBody(body: ir.FunctionBody, row: Row, execution: Execution): Stream<Tuple> {
  const { returns } = body;
  const rows = runPipeline(body, [row], execution);
  switch (returns.kind) {
    case "stream":
      return map(rows, (answer) => pick(answer, returns.variables));
    case "single": {
      const tuples = map(rows, (answer) => pick(answer, returns.variables));
      return returns.selector === "first" ? take(tuples, 1) : last(tuples);
    }
    case "check":
      return check(rows);
    case "reduce":
      return reduceAll(rows, returns.reducers, execution.budget);
  }
}

function* last(tuples: Stream<Tuple>): Stream<Tuple> {
  let latest: Tuple | undefined;
  yield* each(tuples, (tuple) => {
    latest = tuple;
  });
  if (latest) yield latest;
}

function* check(rows: Stream<Row>): Stream<Tuple> {
  yield [{ type: "boolean", value: (yield* first(rows)) !== undefined }];
}
