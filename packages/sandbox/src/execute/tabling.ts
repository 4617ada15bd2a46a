import type { Budget } from "../runtime/budget.ts";
import { PAUSE, type Pause, type Stream, type Work } from "../runtime/stream.ts";
import { type Key, keyBytes, keyOf, type Tuple, tupleBytes } from "./row.ts";

/** A table holds a suspended chain of generators. */
const TABLE_BYTES = 4096;

export interface TabledCall {
  readonly key: string;
  /** No answer is built from more than one recursive result, so a later pass may skip those that it has seen. */
  readonly linear: boolean;
  evaluate(): Stream<Tuple>;
}

/** The answers of one function for one tuple of arguments. */
class Table {
  readonly answers: Tuple[] = [];
  readonly seen = new Set<Key>();
  complete = false;
  /** The evaluation of the body that is under way, if one is. */
  pass: Iterator<Tuple | Pause> | undefined;
  running = false;
  /** It has read a table that could still grow, so the end of its pass may not be its end. */
  provisional = false;
  /** Such a table has grown since. */
  stale = false;
  /** How much of each table this pass, and the pass before it, has read. */
  reading = new Map<Table, number>();
  read = new Map<Table, number>();
  /** Those that turn stale when this one grows. */
  readonly readers = new Set<Table>();

  constructor(readonly call: TabledCall) {
    this.pass = call.evaluate()[Symbol.iterator]();
  }
}

/**
 * Evaluates the functions of one recursion group. Each call is a coroutine that runs only until it has
 * one more answer, so answers stream, and the depth of recursion is not bounded by JavaScript's stack.
 * A call that meets itself goes on with the answers so far, and is repeated until nothing new appears.
 */
export class Tables {
  private readonly tables = new Map<string, Table>();
  private readonly stack: Table[] = [];
  /** Tables that must run before any provisional one can be called complete. */
  private readonly unsettled = new Set<Table>();
  private readonly provisional = new Set<Table>();

  constructor(private readonly budget: Budget) {}

  answers(call: TabledCall): Stream<Tuple> {
    let table = this.tables.get(call.key);
    if (!table) {
      this.budget.retain(TABLE_BYTES + keyBytes(call.key));
      table = new Table(call);
      this.tables.set(call.key, table);
    }
    const caller = this.stack.at(-1);
    return caller ? this.readFromInside(table, caller) : this.readFromOutside(table);
  }

  private *readFromOutside(table: Table): Stream<Tuple> {
    for (let index = 0; ; ) {
      for (; index < table.answers.length; index++) yield table.answers[index];
      if (table.complete) return;
      yield* table.pass ? this.advance(table) : this.settle();
    }
  }

  private *readFromInside(table: Table, reader: Table): Stream<Tuple> {
    let index = reader.call.linear ? (reader.read.get(table) ?? 0) : 0;
    for (;;) {
      for (; index < table.answers.length; index++) yield table.answers[index];
      if (!table.pass || table.running) break;
      // The pause unwinds to `advance`, which finds a new table on top of the stack and runs that.
      this.push(table);
      yield PAUSE;
    }
    if (!reader.reading.has(table)) reader.reading.set(table, index);
    if (table.complete) return;
    reader.provisional = true;
    table.readers.add(reader);
    this.unsettled.add(table);
  }

  private push(table: Table): void {
    table.running = true;
    this.stack.push(table);
  }

  /** Runs a table until it has a new answer or its pass ends. */
  private *advance(root: Table): Work {
    this.push(root);
    for (let table = this.stack.at(-1); table?.pass; table = this.stack.at(-1)) {
      const { done, value } = table.pass.next();
      if (done) this.endPass(table);
      if (done || (value !== PAUSE && this.record(table, value))) {
        table.running = false;
        this.stack.pop();
      }
      const paused = !done && value === PAUSE && this.stack.at(-1) === table;
      if (paused || this.budget.tick()) yield PAUSE;
    }
  }

  private record(table: Table, answer: Tuple): boolean {
    const key = keyOf(answer, [...answer.keys()]);
    if (table.seen.size === table.seen.add(key).size) return false;
    this.budget.retain(keyBytes(key) + tupleBytes(answer));
    table.answers.push(answer);
    for (const reader of table.readers) {
      reader.stale = true;
      this.unsettled.add(reader);
    }
    table.readers.clear();
    return true;
  }

  private endPass(table: Table): void {
    table.pass = undefined;
    table.read = table.reading;
    table.reading = new Map();
    if (table.provisional) this.provisional.add(table);
    else table.complete = true;
  }

  /** Takes one step towards the fixed point. */
  private *settle(): Work {
    const [table] = this.unsettled;
    if (!table) {
      for (const finished of this.provisional) finished.complete = true;
      this.provisional.clear();
    } else if (table.pass) {
      yield* this.advance(table);
    } else {
      this.unsettled.delete(table);
      if (!table.stale) return;
      table.stale = false;
      table.pass = table.call.evaluate()[Symbol.iterator]();
      this.unsettled.add(table);
    }
  }
}
