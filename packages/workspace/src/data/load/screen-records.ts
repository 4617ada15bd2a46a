import type { Database } from "@typeloom/migrate";
import type { CsvRecord, MappedColumn, RejectedRow } from "../csv/records.ts";
import type { Destination } from "../csv/targets.ts";
import { integerAt, rowsOf } from "../rows.ts";
import { toGiven } from "../values.ts";

/** How many instances of `owner` must already have a cell's value as their `attribute`. */
interface Expectation {
  readonly owner: string;
  readonly attribute: string;
  readonly count: 0 | 1;
}

/** An insert would silently skip a row that names no player, and multiply one that names several. */
function expectationOf({ target, capability }: Destination): Expectation | undefined {
  if (target.kind === "role") return { owner: target.player, attribute: target.attribute, count: 1 };
  const unique = capability.constraints.findLast(({ annotation }) => annotation.name === "unique");
  return unique && { owner: unique.declaredBy.label, attribute: target.attribute, count: 0 };
}

/** Sets aside the records that do not fit the data already there: a key that is taken, or a player that is not found. */
export async function screenRecords(
  { server, name: database }: Database,
  columns: readonly MappedColumn[],
  records: readonly CsvRecord[],
): Promise<{ fitting: CsvRecord[]; rejected: RejectedRow[] }> {
  const reasons = new Map<CsvRecord, string>();
  for (const [index, { name, destination }] of columns.entries()) {
    const expected = destination && expectationOf(destination);
    const givenRows = records.flatMap(({ line, values }) => {
      const value = values[index];
      return value ? [{ line, key: toGiven(value) }] : [];
    });
    if (!expected || givenRows.length === 0) continue;

    const { owner, attribute } = expected;
    const query = `given $line: integer, $key: ${destination.valueType};
      match $owner isa ${owner}, has ${attribute} == $key;
      reduce $owners = count groupby $line;`;
    const rows = rowsOf(await server.query(database, "read", query, { givenRows }));
    const counts = new Map(rows.map((row) => [integerAt(row, "line"), integerAt(row, "owners")]));
    for (const record of records) {
      const count = counts.get(record.line) ?? 0;
      if (!record.values[index] || count === expected.count) continue;
      const holders = expected.count === 0 ? "another" : count === 0 ? "no" : "more than one";
      reasons.set(record, `${name}: ${holders} ${owner} has the ${attribute} “${record.cells[index]}”.`);
    }
  }
  return {
    fitting: records.filter((record) => !reasons.has(record)),
    rejected: [...reasons].map(([{ line, cells }, reason]) => ({ line, cells, reason })),
  };
}
