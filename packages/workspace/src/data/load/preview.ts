import type { ObjectType, Schema } from "@typeloom/model";
import { toWire } from "@typeloom/typeql";
import { WorkspaceError } from "../../platform/errors.ts";
import { requireType } from "../browse/lookup.ts";
import { decodeCsv } from "../csv/decode.ts";
import { type CsvOptions, ENCODINGS } from "../csv/options.ts";
import { type CsvReading, readCsv } from "../csv/read-csv.ts";
import { readTable } from "../csv/table.ts";
import { destinationNamed, destinationsOf } from "../csv/targets.ts";
import { inputText } from "../values.ts";

const SHOWN = 3;

/** For a load: the reading, which must have no open questions. */
export function readUpload({ schema }: { schema: Schema }, content: Uint8Array, options: CsvOptions): CsvReading {
  const reading = readCsv(content, concreteType(schema, options.type), options);
  if (reading.blockers.length > 0) throw new WorkspaceError("invalid", reading.blockers.join(" "));
  return reading;
}

function concreteType(schema: Schema, label: string): ObjectType {
  const type = requireType(schema, label);
  if (type.abstract) throw new WorkspaceError("invalid", `${label} is abstract. Choose one of its subtypes.`);
  return type;
}

/** The type for which most of the file's columns are named. */
function likeliestType(schema: Schema, content: Uint8Array, options: Partial<CsvOptions>): string {
  const { columns } = readTable(decodeCsv(content, options.encoding).text, options);
  const types = [...schema.entities.values(), ...schema.relations.values()].filter((type) => !type.abstract);
  const scored = types.map((type) => {
    const destinations = destinationsOf(type);
    return { label: type.label, score: columns.filter((name) => destinationNamed(destinations, name)).length };
  });
  return scored.sort((a, b) => b.score - a.score)[0]?.label ?? "";
}

/** How a file would be loaded with these options: what was detected, what is still open, and what would be rejected. */
export function previewCsv(schema: Schema, content: Uint8Array, options: Partial<CsvOptions>) {
  const type = concreteType(schema, options.type ?? likeliestType(schema, content, options));
  const { table, records, rejected, ...reading } = readCsv(content, type, options);
  const columns = reading.columns.map(({ name, destination, ambiguity, convention }, index) => {
    const values = records.slice(0, 200).flatMap((record) => record.values[index] ?? []);
    const cells = table.rows.slice(0, 200).flatMap((row) => row.cells[index] || []);
    // Where rows were read, the examples are the values as they would be stored.
    const read = values.map((value) => inputText(value.type, toWire(value)));
    const examples = [...new Set(read.length > 0 && (!ambiguity || convention) ? read : cells)].slice(0, SHOWN);
    const chosen = destination ? reading.destinations.indexOf(destination) : undefined;
    return { index, name, destination: chosen, ambiguity, convention, examples };
  });
  return {
    type: type.label,
    encoding: reading.encoding,
    encodings: ENCODINGS,
    encodingChoices: reading.encodingChoices,
    delimiter: table.delimiter,
    headerLine: table.headerLine,
    preamble: table.preamble.slice(0, SHOWN).map(({ cells }) => cells.filter(Boolean).join(" ")),
    destinations: reading.destinations.map(({ target, title }) => ({ target, title })),
    columns,
    blockers: reading.blockers,
    readable: records.length,
    rejectedCount: rejected.length,
    rejected: rejected.slice(0, 50),
  };
}
