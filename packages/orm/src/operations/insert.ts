import type { Plan } from "../client/query.ts";
import type { Session, Statement } from "../client/session.ts";
import { batchKey, compileBatch, compileInsert, playersOf } from "../compile/insert.ts";
import { type AnyRow, decodeRow, documentsOf } from "../decode/row.ts";
import { invalid, NotFoundError } from "../errors.ts";
import { child, expectArray } from "../query/expect.ts";
import type { Assignment, Reference } from "../query/nodes.ts";
import { parseInsert } from "../query/parse-data.ts";
import { plainProjection } from "../query/parse-selection.ts";
import type { Model } from "../schema/model.ts";
import type { Subject } from "./read.ts";
import { requireAll, writeOne } from "./write-one.ts";

const BATCH_ROWS = 1000;
/** Keeps a request under the 2 MB that proxies often allow. A character may take three bytes. */
const BATCH_CHARACTERS = 500_000;

export function referencesOf(assignments: readonly Assignment[]): Reference[] {
  return playersOf(assignments).map(({ reference }) => reference);
}

export function parseNew(model: Model, data: unknown, at: string): Assignment[] {
  if (model.abstract) throw invalid("", `${model.label} is abstract: insert one of its subtypes`);
  return parseInsert(model, data, at);
}

export function insert({ models, model }: Subject, assignments: readonly Assignment[]): Plan<AnyRow> {
  return writeOne(
    compileInsert(model, assignments),
    referencesOf(assignments),
    (answer) => documentsOf(answer).map((document) => decodeRow(models, plainProjection([model]), document))[0],
    () => {
      throw new NotFoundError(`A player of the ${model.label} did not exist when it was inserted`);
    },
  );
}

interface Item {
  readonly position: number;
  readonly assignments: readonly Assignment[];
}

export function insertMany({ models, model }: Subject, data: unknown): Plan<AnyRow[]> {
  const items = expectArray(data, "data").map((each, position) => ({
    position,
    assignments: parseNew(model, each, child("data", position)),
  }));
  const batches = batchesOf(items).map((batch) => ({ batch, statement: statementOf(model, batch) }));
  const projection = plainProjection([model]);

  async function execute(session: Session): Promise<AnyRow[]> {
    const rows = new Array<AnyRow>(items.length);
    for (const { batch, statement } of batches) {
      const written = batch.map((): AnyRow[] => []);
      for (const document of documentsOf(await session.run(statement))) {
        written[Number(document.index ?? 0)]?.push(decodeRow(models, projection, document));
      }
      for (const [index, { position, assignments }] of batch.entries()) {
        const [row, twin] = written[index] ?? [];
        if (!row || twin) await requireAll(session, referencesOf(assignments));
        if (!row) throw new NotFoundError(`A player of data[${position}] does not exist`);
        rows[position] = row;
      }
    }
    return rows;
  }
  return {
    statements: batches.map(({ statement }) => statement),
    execute: async (session) => (items.length === 0 ? [] : session.atomic({}, execute)),
  };
}

function statementOf(model: Model, batch: readonly Item[]): Statement {
  const all = batch.map(({ assignments }) => assignments);
  return all.length === 1 ? compileInsert(model, all.flat()) : compileBatch(model, all);
}

function batchesOf(items: readonly Item[]): Item[][] {
  const batches: Item[][] = [];
  const open = new Map<string | number, { items: Item[]; characters: number }>();
  for (const item of items) {
    const key = batchKey(item.assignments) ?? item.position;
    const characters = sizeOf(item);
    let batch = open.get(key);
    if (!batch || batch.items.length === BATCH_ROWS || batch.characters + characters > BATCH_CHARACTERS) {
      batch = { items: [], characters: 0 };
      open.set(key, batch);
      batches.push(batch.items);
    }
    batch.items.push(item);
    batch.characters += characters;
  }
  return batches;
}

function sizeOf({ assignments }: Item): number {
  const PER_ENTRY = 40;
  const sizes = assignments.flatMap((assignment) =>
    assignment.kind === "values"
      ? assignment.values.map(({ value }) => (typeof value === "string" ? value.length : 0))
      : assignment.players.map((player) => (player.kind === "key" ? String(player.value.value).length : 0)),
  );
  return sizes.reduce((total, size) => total + size + PER_ENTRY, 0);
}
