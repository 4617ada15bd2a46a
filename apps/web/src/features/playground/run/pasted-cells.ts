import type { GivenInputs } from "@typeloom/workspace/data-client";

/** A spreadsheet quotes a copied cell that holds a tab or a line break. Any other quote is part of the text. */
const CELL = /(?:"((?:[^"\t\n]|"")*[\t\n](?:[^"]|"")*)"|([^\t\n]*))([\t\n])/gy;

/** The rows of a range that was copied from a spreadsheet or a list. */
export function pastedCells(text: string): string[][] {
  const rows: string[][] = [];
  let row: string[] = [];
  for (const [, quoted, plain = "", end] of text.replace(/\r\n?/g, "\n").replace(/\n?$/, "\n").matchAll(CELL)) {
    row.push(quoted?.replaceAll('""', '"') ?? plain);
    if (end === "\t") continue;
    rows.push(row);
    row = [];
  }
  return rows;
}

/** Writes `cells` over the inputs called `names`, from row `first` down, and adds the rows that this needs. */
export function withCells(
  given: GivenInputs,
  first: number,
  names: readonly string[],
  cells: readonly (readonly string[])[],
): GivenInputs {
  return Array.from({ length: Math.max(given.length, first + cells.length) }, (_, index) => {
    const written = names.flatMap((name, column) => {
      const cell = cells[index - first]?.[column];
      return cell === undefined ? [] : [[name, cell] as const];
    });
    return { ...given[index], ...Object.fromEntries(written) };
  });
}
