import { type QueryAnswer, stringifyExactJson, type WireCell } from "@typeloom/typedb/wire";
import { plain } from "./render.ts";

function showCell(cell: WireCell | undefined): string {
  if (!cell) return "";
  if (!("kind" in cell)) return `[${cell.map(showCell).join(", ")}]`;
  if ("value" in cell) return cell.valueType === "string" ? JSON.stringify(cell.value) : String(cell.value);
  return "iid" in cell ? `${cell.type?.label ?? cell.kind} ${cell.iid}` : cell.label;
}

/** Rows as a table, and documents as JSON. */
export function renderAnswer(answer: QueryAnswer): string {
  if (answer.answerType === "ok") return "";
  if (answer.answerType === "conceptDocuments") {
    return plain(answer.answers.map((document) => `${stringifyExactJson(document, 2)}\n`).join(""));
  }
  const columns = [...new Set(answer.answers.flatMap(({ data }) => Object.keys(data)))].sort();
  if (columns.length === 0) return "";
  const rows = [
    columns.map((name) => `$${name}`),
    ...answer.answers.map(({ data }) => columns.map((name) => showCell(data[name]))),
  ];
  const widths = columns.map((_, at) =>
    Math.min(
      60,
      rows.reduce((widest, row) => Math.max(widest, row[at]?.length ?? 0), 0),
    ),
  );
  return plain(
    rows
      .map(
        (row) =>
          `${row
            .map((cell, at) => cell.padEnd(widths[at] ?? 0))
            .join("  ")
            .trimEnd()}\n`,
      )
      .join(""),
  );
}
