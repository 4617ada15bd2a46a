import type { Database } from "@typeloom/migrate";
import { isTypeDBError } from "@typeloom/typedb";
import { rootCause } from "../../playground/server-failure.ts";
import type { CsvReading } from "../csv/read-csv.ts";
import type { CsvRecord, RejectedRow } from "../csv/records.ts";
import { toGiven } from "../values.ts";
import { screenRecords } from "./screen-records.ts";

export interface Insertion {
  readonly inserted: number;
  readonly rejected: readonly RejectedRow[];
}

/** Commits every record of a batch that the database accepts, and says why it refused each of the others. */
export async function insertRecords(
  database: Database,
  reading: Pick<CsvReading, "type" | "columns">,
  batch: readonly CsvRecord[],
): Promise<Insertion> {
  const { fitting, rejected } = await screenRecords(database, reading.columns, batch);

  // A refusal voids the whole transaction without naming a row, so halve the batch until the row stands alone.
  const attempt = async (records: readonly CsvRecord[]): Promise<void> => {
    try {
      await database.server.transaction(database.name, "write", async (transaction) => {
        for (const [query, givenRows] of insertQueries(reading, records)) await transaction.query(query, { givenRows });
      });
    } catch (error) {
      if (!isTypeDBError(error, "refused")) throw error;
      if (records.length === 1) {
        rejected.push(...records.map(({ line, cells }) => ({ line, cells, reason: rootCause(error) })));
        return;
      }
      await attempt(records.slice(0, records.length >> 1));
      await attempt(records.slice(records.length >> 1));
    }
  };
  if (fitting.length > 0) await attempt(fitting);
  return { inserted: batch.length - rejected.length, rejected };
}

/** One query for each set of filled columns, with the rows to give it. */
function insertQueries({ type, columns }: Pick<CsvReading, "type" | "columns">, records: readonly CsvRecord[]) {
  const queries = new Map<string, Record<string, string>[]>();
  for (const { values } of records) {
    const cells = columns.flatMap(({ destination }, index) => {
      const value = values[index];
      return destination && value ? [{ name: `c${index}`, value, target: destination.target }] : [];
    });
    const lookups = cells.flatMap(({ name, target }) =>
      target.kind === "role" ? [`$${name}-player isa ${target.player}, has ${target.attribute} == $${name};`] : [],
    );
    const parts = cells.map(({ name, target }) =>
      target.kind === "role" ? `links (${target.role}: $${name}-player)` : `has ${target.attribute} == $${name}`,
    );
    const query = [
      `given ${cells.map(({ name, value }) => `$${name}: ${value.type}`).join(", ")};`,
      ...(lookups.length > 0 ? ["match", ...lookups] : []),
      `insert $new isa ${type.label}, ${parts.join(", ")};`,
      "reduce $inserted = count;",
    ].join("\n");
    if (!queries.has(query)) queries.set(query, []);
    queries.get(query)?.push(Object.fromEntries(cells.map(({ name, value }) => [name, toGiven(value)])));
  }
  return queries;
}
