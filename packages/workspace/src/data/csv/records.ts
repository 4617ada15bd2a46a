import { printAnnotation, satisfies } from "@typeloom/model";
import { type Value, valueKey } from "@typeloom/typeql";
import { isBlank, readCell } from "./cells.ts";
import type { Detection } from "./conventions.ts";
import type { TableRow } from "./table.ts";
import type { Destination } from "./targets.ts";

export interface MappedColumn extends Detection {
  readonly name: string;
  /** Absent for a column that is not loaded. */
  readonly destination: Destination | undefined;
}

/** A row that is ready to insert, with a value or a gap for each column. */
export interface CsvRecord extends TableRow {
  readonly values: readonly (Value | undefined)[];
}

export interface RejectedRow extends TableRow {
  readonly reason: string;
}

/** Converts a row, or says what is wrong with it, as far as that can be told without the database. */
export function readRecord(
  row: TableRow,
  columns: readonly MappedColumn[],
  required: readonly Destination[],
): CsvRecord | RejectedRow {
  const fault = shapeFault(row, columns);
  if (fault) return { ...row, reason: fault };

  const values: (Value | undefined)[] = [];
  for (const [index, { name, destination, convention }] of columns.entries()) {
    const cell = row.cells[index] ?? "";
    if (!destination || isBlank(cell, destination.valueType)) {
      values.push(undefined);
      continue;
    }
    const { value, error } = readCell(cell, destination.valueType, convention);
    const problem = value ? brokenConstraint(value, destination) : error;
    if (problem) return { ...row, reason: `${name}: “${cell}” ${problem}.` };
    values.push(value);
  }

  const missing = required.find(
    ({ capability }) =>
      !columns.some((column, index) => values[index] && column.destination?.capability === capability),
  );
  if (missing) return { ...row, reason: `It has no ${subjectOf(missing)}, which is required.` };
  if (values.every((value) => !value)) return { ...row, reason: "Every column that is being loaded is empty." };
  return { ...row, values };
}

/** Of the rows that share a key or a unique value, only the first is kept. */
export function withoutRepeats(rows: readonly (CsvRecord | RejectedRow)[], columns: readonly MappedColumn[]) {
  const unique = [...columns.entries()].filter(
    ([, { destination }]) => destination && "unique" in destination.capability && destination.capability.unique,
  );
  const firstLines = new Map<string, number>();
  return rows.map((row) => {
    if (!("values" in row)) return row;
    const claims = unique.flatMap(([index, { name }]) => {
      const value = row.values[index];
      return value ? [{ name, cell: row.cells[index], key: `${index} ${valueKey(value)}` }] : [];
    });
    const repeat = claims.find(({ key }) => firstLines.has(key));
    if (repeat) {
      const reason = `${repeat.name}: “${repeat.cell}” must be unique, and is also on line ${firstLines.get(repeat.key)}.`;
      return { line: row.line, cells: row.cells, reason };
    }
    for (const { key } of claims) firstLines.set(key, row.line);
    return row;
  });
}

export function subjectOf({ target }: Destination): string {
  return target.kind === "role" ? target.role : target.attribute;
}

function shapeFault({ cells }: TableRow, columns: readonly MappedColumn[]): string | undefined {
  if (cells.length < columns.length || cells.slice(columns.length).some((cell) => cell !== "")) {
    return `It has ${cells.length} ${cells.length === 1 ? "cell" : "cells"} where the header has ${columns.length}.`;
  }
  if (columns.every(({ name }, index) => cells[index] === name)) return "It repeats the header.";
  const first = cells.find((cell) => cell !== "") ?? "";
  return /^(?:grand |sub)?totals?:?$/i.test(first) ? "It looks like a row of totals." : undefined;
}

function brokenConstraint(value: Value, { capability }: Destination): string | undefined {
  const constraints = "valueConstraints" in capability ? capability.valueConstraints : [];
  const broken = constraints.find((constraint) => !satisfies(value, constraint));
  return broken && `breaks ${printAnnotation(broken)}`;
}
