import { quoteString } from "@typeloom/typeql";
import { z } from "zod";
import { MigrationError } from "../errors.ts";
import { RESERVED_PREFIX } from "../reserved.ts";
import { type Ask, pagesOf, rowsOf, valueIn } from "./answers.ts";
import type { LedgerEntry } from "./run.ts";

export const ENTRY = `${RESERVED_PREFIX}migration`;
const SEQUENCE = `${RESERVED_PREFIX}sequence`;
/** The entry as JSON, so that a later format needs no migration of the ledger itself. */
const RECORD = `${RESERVED_PREFIX}record`;
/** The schema that the database should have. Only the last entry keeps it. */
const SCHEMA = `${RESERVED_PREFIX}schema`;

const DEFINITION = `define
  attribute ${SEQUENCE}, value integer;
  attribute ${RECORD}, value string;
  attribute ${SCHEMA}, value string;
  entity ${ENTRY}, owns ${SEQUENCE} @key, owns ${RECORD} @card(1..1), owns ${SCHEMA};`;

const entryShape: z.ZodType<LedgerEntry> = z.object({
  format: z.literal(1),
  sequence: z.number(),
  action: z.enum(["apply", "revert", "adopt"]),
  key: z.string(),
  file: z.object({ name: z.string(), checksum: z.string() }).optional(),
  digest: z.string(),
  from: z.string(),
  to: z.string(),
  spentNotes: z.array(z.object({ from: z.string(), to: z.string() })),
  appliedAt: z.string(),
});

function readEntry(text: string): LedgerEntry {
  try {
    return entryShape.parse(JSON.parse(text));
  } catch (cause) {
    const message = "The database's ledger has an entry that this version of Typeloom cannot read. Upgrade Typeloom.";
    throw new MigrationError("unknown-format", message, { cause });
  }
}

const stringIn = (cell: Parameters<typeof valueIn>[0]) => {
  const value = valueIn(cell);
  return value?.type === "string" ? value.value : undefined;
};

export async function readLedger(ask: Ask): Promise<LedgerEntry[]> {
  const entries: LedgerEntry[] = [];
  for await (const rows of pagesOf(ask, `match $entry isa ${ENTRY}, has ${RECORD} $record;`)) {
    for (const { record } of rows) entries.push(readEntry(stringIn(record) ?? ""));
  }
  return entries.sort((a, b) => a.sequence - b.sequence);
}

export async function readRecordedSchema(ask: Ask): Promise<string | undefined> {
  const [row] = rowsOf(await ask(`match $entry isa ${ENTRY}, has ${SCHEMA} $schema;`));
  return stringIn(row?.schema);
}

/** In the migration's own transaction, so that the two happen together or not at all. */
export async function appendEntry(ask: Ask, entry: LedgerEntry, schema: string): Promise<void> {
  await ask(
    entry.sequence === 1
      ? DEFINITION
      : `match $entry isa ${ENTRY}, has ${SCHEMA} $schema; delete has $schema of $entry; reduce $count = count;`,
  );
  await ask(`insert $entry isa ${ENTRY}, has ${SEQUENCE} ${entry.sequence},
    has ${RECORD} ${quoteString(JSON.stringify(entry))}, has ${SCHEMA} ${quoteString(schema)};`);
}

/** The migration files that are in force, oldest first. */
export function appliedFiles(ledger: readonly LedgerEntry[]) {
  const applied: { name: string; checksum: string; appliedAt: string }[] = [];
  for (const { action, file, appliedAt } of ledger) {
    if (file && action === "revert") applied.pop();
    else if (file) applied.push({ ...file, appliedAt });
  }
  return applied;
}
