import type { ir } from "@typeloom/model";
import { SandboxError } from "../errors.ts";
import type { Writer } from "../integrity/writer.ts";
import { each, PAUSE, type Stream, type Work } from "../runtime/stream.ts";
import type { Link, Ownership } from "../store/concepts.ts";
import type { Execution } from "./execution.ts";
import { type Frame, matchRow } from "./match.ts";
import { attributeAt, copyRow, individualAt, isInstance, type Row, tupleBytes, typeOf, valueOfTerm } from "./row.ts";

type WriteStage = Extract<ir.Stage, { kind: "insert" | "put" | "update" | "delete" }>;

const EDGE_OPERATIONS = { insert: "add", put: "add", update: "replace", delete: "remove" } as const;

/**
 * Reads all of its input before it writes anything, as TypeDB does. So a `put` does not see what it
 * puts for an earlier row of the same input, and no index changes under a running scan.
 */
export function* write(stage: WriteStage, frame: Frame, input: Stream<Row>, execution: Execution): Stream<Row> {
  const { budget } = execution;
  const output: Row[] = [];
  const toWrite: Row[] = [];
  let bytes = 0;
  function keep(row: Row): Row {
    const copy = copyRow(row);
    bytes += tupleBytes(row.slots);
    budget.retain(tupleBytes(row.slots));
    output.push(copy);
    return copy;
  }
  function* forEachRow(rows: readonly Row[], visit: (row: Row) => void, steps: number): Work {
    for (const row of rows) {
      visit(row);
      if (budget.tick(steps)) yield PAUSE;
    }
  }

  for (const row of input) {
    if (row === PAUSE) {
      yield PAUSE;
      continue;
    }
    const before = output.length;
    if (stage.kind === "put") yield* each(matchRow(stage.match, frame, row, execution), keep);
    if (output.length === before) toWrite.push(keep(row));
  }

  const writer = execution.startWriting();
  const steps = stage.writes.reduce((sum, { things, connections }) => sum + things.length + connections.length, 1);
  yield* forEachRow(toWrite, (row) => writeRow(stage, row, writer, execution), steps);
  if (stage.kind === "delete") yield* forEachRow(toWrite, (row) => deleteInstances(stage.deleted, row, writer), 8);
  for (const row of output) {
    yield row;
    if (budget.tick()) yield PAUSE;
  }
  budget.release(bytes);
}

function writeRow(stage: WriteStage, row: Row, writer: Writer, execution: Execution): void {
  for (const { requires, things, connections } of stage.writes) {
    if (requires.some((id) => !row.slots[id])) {
      for (const { thing } of things) row.slots[thing] = undefined;
      continue;
    }
    for (const { thing, type, value } of things) {
      const concept = typeOf(type, row, execution.catalog);
      row.slots[thing] = value ? writer.put(concept, valueOfTerm(value, row) ?? empty()) : writer.create(concept);
    }
    for (const connection of connections) writer[EDGE_OPERATIONS[stage.kind]](edgeOf(connection, row, execution));
  }
}

function edgeOf(connection: ir.Connection, row: Row, { catalog, graph }: Execution): Ownership | Link {
  if (connection.kind === "has") {
    if (!row.slots[connection.owner] || !row.slots[connection.attribute]) empty();
    const held = attributeAt(row, connection.attribute);
    // An attribute is its type and value, even when it has been deleted and inserted again since it was matched.
    const attribute = graph.find(held) ? held : (graph.values.find(held.typeId, held.value) ?? held);
    return { type: "has", owner: individualAt(row, connection.owner), attribute };
  }
  const { relation, role, player } = connection;
  if (!row.slots[relation] || !row.slots[player]) empty();
  const roleId = typeOf(role, row, catalog).id;
  return { type: "links", relation: individualAt(row, relation), role: roleId, player: individualAt(row, player) };
}

function deleteInstances(ids: readonly ir.VariableId[], row: Row, writer: Writer): void {
  for (const id of ids) {
    const concept = row.slots[id];
    if (isInstance(concept)) writer.delete(concept);
    row.slots[id] = undefined;
  }
}

function empty(): never {
  throw new SandboxError(
    "WEX1",
    "The query writes a variable that is empty in one of its rows. Put the write in a try block.",
  );
}
