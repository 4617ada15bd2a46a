import { CsvError, parse } from "csv-parse/sync";
import { DELIMITERS, type Delimiter, UnreadableCsv } from "./options.ts";

export interface TableRow {
  /** Where the row starts in the file, from 1. */
  readonly line: number;
  readonly cells: readonly string[];
}

export interface Table {
  readonly delimiter: Delimiter;
  /** 0 when the file has no header. */
  readonly headerLine: number;
  readonly columns: readonly string[];
  /** Titles and notes above the header. They are not loaded. */
  readonly preamble: readonly TableRow[];
  /** Without empty rows. */
  readonly rows: readonly TableRow[];
}

interface TableOptions {
  readonly delimiter?: Delimiter | undefined;
  readonly headerLine?: number | undefined;
  /** Whether a cell is a name that the header might hold. It tells a header from a title row. */
  readonly isKnownName?: (cell: string) => boolean;
}

const SAMPLE_ROWS = 50;
const EXCEL_HINT = /^"?sep=(.)"?[,;]*(?=\n)/i;

export function readTable(source: string, options: TableOptions = {}): Table {
  const unified = source.replace(/\r*\n|\r/g, "\n");
  const hinted = DELIMITERS.find((candidate) => candidate === EXCEL_HINT.exec(unified)?.[1]);
  const text = unified.replace(EXCEL_HINT, "");
  const { isKnownName = () => false } = options;

  const delimiter = options.delimiter ?? hinted ?? detectDelimiter(text, isKnownName);
  const all = splitRows(text, delimiter);
  if (all.length === 0) throw new UnreadableCsv("This file is empty.");

  const headerLine = options.headerLine ?? detectHeaderLine(all.slice(0, SAMPLE_ROWS), isKnownName);
  const header = all.find((row) => row.line === headerLine);
  if (!header && headerLine !== 0) throw new UnreadableCsv(`Line ${headerLine} is empty, so it cannot be the header.`);

  const rows = all.filter((row) => row.line > headerLine);
  const names = header?.cells ?? Array.from({ length: commonestWidth(rows).width }, () => "");
  // A trailing delimiter or a spreadsheet's spare columns leave names and cells that are all blank.
  const width = names.findLastIndex((name, index) => name !== "" || rows.some((row) => row.cells[index])) + 1;
  const columns = names.slice(0, width).map((name, index) => name || `Column ${index + 1}`);
  return { delimiter, headerLine, columns, rows, preamble: all.filter((row) => row.line < headerLine) };
}

/** Sources and remarks: rows of one cell at the end, which an empty row sets apart from rows that all hold more. */
export function footnotesOf({ rows }: Table): readonly TableRow[] {
  const isLone = ({ cells }: TableRow) => cells.filter(Boolean).length === 1;
  const first = rows.findIndex(isLone);
  const [above, notes] = [rows[first - 1], rows.slice(first)];
  if (!above || !notes.every(isLone)) return [];
  const lineAfter = above.line + above.cells.join("").split("\n").length;
  return notes.filter(({ line }, index) => line > lineAfter + index);
}

function splitRows(text: string, delimiter: Delimiter, limit?: number): TableRow[] {
  const rows: TableRow[] = [];
  let line = 1;
  try {
    parse(text, {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      trim: true,
      ...(limit === undefined ? {} : { to: limit }),
      on_record(cells: string[], { lines }) {
        if (cells.some((cell) => cell !== "")) rows.push({ line, cells });
        line = lines + 1;
        return cells;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    if (limit !== undefined) return rows;
    throw new UnreadableCsv(
      `The row on line ${line} has a double quote that is not closed at the end of its cell. Inside a quoted cell, write a quote twice.`,
    );
  }
  return rows;
}

/** The delimiter that yields known column names, or failing that, the most rows of one width. */
function detectDelimiter(text: string, isKnownName: (cell: string) => boolean): Delimiter {
  const [best] = DELIMITERS.map((delimiter) => {
    const rows = splitRows(text, delimiter, SAMPLE_ROWS);
    const known = Math.max(0, ...rows.map((row) => row.cells.filter(isKnownName).length));
    return { delimiter, known, ...commonestWidth(rows.filter((row) => row.cells.length > 1)) };
  }).sort((a, b) => b.known - a.known || b.count - a.count || b.width - a.width);
  return best?.delimiter ?? ",";
}

function commonestWidth(rows: readonly TableRow[]): { width: number; count: number } {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  const [width, count] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [0, 0];
  return { width, count };
}

function detectHeaderLine(rows: readonly TableRow[], isKnownName: (cell: string) => boolean): number {
  const filled = (row: TableRow) => row.cells.filter((cell) => cell !== "");
  const { width } = commonestWidth(rows.map((row) => ({ ...row, cells: filled(row) })));
  const known = (row: TableRow) => row.cells.filter(isKnownName).length;
  const mostKnown = Math.max(...rows.map(known));
  // An index column has no name, so a header may fill one cell fewer than the rows below it.
  const wideEnough = (row: TableRow) => filled(row).length >= width - (row.cells[0] === "" ? 1 : 0);

  const named = rows.find((row) => known(row) === mostKnown && (mostKnown > 1 || wideEnough(row)));
  if (named && mostKnown > 0) return named.line;
  const first = rows.find(wideEnough);
  return first && !filled(first).some((cell) => /^[-+]?\d[\d.,:/T -]*$/.test(cell)) ? first.line : 0;
}
