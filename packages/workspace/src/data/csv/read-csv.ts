import { isDeepStrictEqual } from "node:util";
import type { ObjectType } from "@typeloom/model";
import { detectConvention } from "./conventions.ts";
import { decodeCsv, type EncodingChoice } from "./decode.ts";
import type { CsvOptions, Encoding } from "./options.ts";
import {
  type CsvRecord,
  type MappedColumn,
  type RejectedRow,
  readRecord,
  subjectOf,
  withoutRepeats,
} from "./records.ts";
import { footnotesOf, readTable, type Table } from "./table.ts";
import { type Destination, destinationNamed, destinationsOf } from "./targets.ts";

export interface CsvReading {
  readonly type: ObjectType;
  readonly encoding: Encoding;
  readonly encodingChoices: readonly EncodingChoice[] | undefined;
  readonly table: Table;
  readonly columns: readonly MappedColumn[];
  readonly destinations: readonly Destination[];
  readonly records: readonly CsvRecord[];
  readonly rejected: readonly RejectedRow[];
  /** What must be settled before anything is loaded. */
  readonly blockers: readonly string[];
}

/** Reads a file as instances of a type. The preview and the load both call this, so they cannot disagree. */
export function readCsv(bytes: Uint8Array, type: ObjectType, options: Omit<CsvOptions, "type"> = {}): CsvReading {
  const { text, encoding, choices: encodingChoices } = decodeCsv(bytes, options.encoding);
  const destinations = destinationsOf(type);
  const table = readTable(text, { ...options, isKnownName: (cell) => !!destinationNamed(destinations, cell) });

  const columns = table.columns.map((name, index): MappedColumn => {
    const chosen = options.targets?.[index];
    const destination = chosen
      ? destinations.find(({ target }) => isDeepStrictEqual(target, chosen))
      : destinationNamed(destinations, name);
    if (!destination) return { name, destination };
    const cells = table.rows.map((row) => row.cells[index] ?? "");
    const detected = detectConvention(cells, destination.valueType);
    const answer = detected.ambiguity?.readings.find(({ convention }) => convention === options.conventions?.[index]);
    return { name, destination, ...detected, ...(detected.ambiguity && { convention: answer?.convention }) };
  });

  const required = requiredDestinations(destinations);
  const footnotes = new Set(footnotesOf(table));
  const rows = withoutRepeats(
    table.rows.map((row) =>
      footnotes.has(row)
        ? { ...row, reason: "It looks like a note below the table." }
        : readRecord(row, columns, required),
    ),
    columns,
  );
  const blockers = [
    ...(encodingChoices ? ["The file is not in UTF-8. Choose the encoding in which its text looks right."] : []),
    ...(table.rows.length === 0 ? ["The file has a header but no rows."] : []),
    ...mappingBlockers(type, columns, required),
  ];
  const records = rows.filter((row) => "values" in row);
  const rejected = rows.filter((row) => "reason" in row);
  return { type, encoding, encodingChoices, table, columns, destinations, records, rejected, blockers };
}

/** One destination for each attribute or role that every instance must have. A subtype could also meet the minimum. */
function requiredDestinations(destinations: readonly Destination[]): Destination[] {
  const required = destinations.filter(({ capability }) => {
    const { subtypes } = "attribute" in capability ? capability.attribute : capability.role;
    return capability.cardinality.min > 0 && subtypes.length === 0;
  });
  return [...new Map(required.map((destination) => [destination.capability, destination])).values()];
}

function mappingBlockers(type: ObjectType, columns: readonly MappedColumn[], required: readonly Destination[]) {
  const mapped = columns.flatMap(({ destination }) => destination ?? []);
  if (mapped.length === 0) return ["Choose where at least one column goes."];

  const blockers = required
    .filter(({ capability }) => !mapped.some((destination) => destination.capability === capability))
    .map((missing) => `Every ${type.label} needs its ${subjectOf(missing)}. Choose the column that holds it.`);
  for (const { name, ambiguity, convention } of columns) {
    if (!ambiguity || convention) continue;
    const meanings = ambiguity.readings.map(({ meaning }) => meaning).join(" or ");
    blockers.push(`In ${name}, “${ambiguity.cell}” could mean ${meanings}. Choose which.`);
  }
  return blockers;
}
