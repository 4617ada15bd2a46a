import type { AnswerTable } from "../answers/answer-table.ts";

export interface Bar {
  readonly label: string;
  readonly amount: number;
  /** The amount with every digit. */
  readonly text: string;
}

export interface Series {
  readonly name: string;
  readonly bars: readonly Bar[];
}

/**
 * One series for each numeric column, labelled by the other columns. `groups` are the columns that the query
 * grouped by: they label the bars even when they are numbers, such as years.
 */
export function chartSeries({ columns, rows }: AnswerTable, groups: readonly string[]): Series[] {
  const isMeasure = (name: string, index: number) => {
    const cells = rows.flatMap((row) => row[index] ?? []).filter((cell) => cell.kind !== "empty");
    return !groups.includes(name) && cells.length > 0 && cells.every((cell) => cell.kind === "value" && cell.numeric);
  };
  const measures = columns.map(isMeasure);
  if (measures.every(Boolean)) return [];

  const labels = rows.map((row) => {
    const cells = row.filter((cell, index) => !measures[index] && cell.kind !== "empty");
    const readable = cells.filter((cell) => cell.kind !== "instance");
    return (readable.length > 0 ? readable : cells).map((cell) => cell.text).join(" · ");
  });
  return columns.flatMap((name, index) => {
    if (!measures[index]) return [];
    const texts = rows.map((row) => row[index]?.text ?? "");
    return [{ name, bars: texts.map((text, row) => ({ label: labels[row] ?? "", amount: Number(text), text })) }];
  });
}
