import type { ExactJson, QueryAnswer, WireCell } from "@typeloom/typedb/wire";
import { type Cell, conceptCell, jsonCell } from "./cells.ts";

export interface AnswerTable {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

/** `order` is the query's own order of variables or keys, which the server does not keep. */
export function answerTable(answer: QueryAnswer, order: readonly string[]): AnswerTable {
  switch (answer.answerType) {
    case "ok":
      return { columns: [], rows: [] };
    case "conceptRows": {
      const rows = answer.answers.map(({ data }) => new Map(Object.entries(data)));
      return tabulate(rows, order, conceptCell);
    }
    case "conceptDocuments": {
      const rows = answer.answers.map((document) => new Map(isRecord(document) ? Object.entries(document) : []));
      return tabulate(rows, order, jsonCell);
    }
  }
}

export function isRecord(json: ExactJson): json is { readonly [key: string]: ExactJson } {
  return typeof json === "object" && json !== null && !Array.isArray(json);
}

function tabulate<Item>(
  rows: readonly ReadonlyMap<string, Item>[],
  order: readonly string[],
  toCell: (item: Item | undefined) => Cell,
): AnswerTable {
  const present = new Set(rows.flatMap((row) => [...row.keys()]));
  const columns = [...new Set([...order.filter((name) => present.has(name)), ...[...present].sort()])];
  return { columns, rows: rows.map((row) => columns.map((name) => toCell(row.get(name)))) };
}

/** The answers as plain JSON, with keys in the query's order. */
export function answerJson(answer: QueryAnswer, order: readonly string[]): ExactJson[] {
  const rank = (key: string) => (order.includes(key) ? order.indexOf(key) : order.length);
  const arrange = (json: ExactJson): ExactJson => {
    if (Array.isArray(json)) return json.map(arrange);
    if (!isRecord(json)) return json;
    const entries = Object.entries(json).sort(([a], [b]) => rank(a) - rank(b) || a.localeCompare(b));
    return Object.fromEntries(entries.map(([key, value]) => [key, arrange(value)]));
  };
  if (answer.answerType === "ok") return [];
  if (answer.answerType === "conceptDocuments") return answer.answers.map(arrange);
  return answer.answers.map(({ data }) =>
    Object.fromEntries(
      Object.entries(data)
        .sort(([a], [b]) => rank(a) - rank(b))
        .map(([name, cell]) => [name, conceptJson(cell)]),
    ),
  );
}

function conceptJson(cell: WireCell): ExactJson {
  if (cell === null) return null;
  if (!("kind" in cell)) return cell.map(conceptJson);
  if (cell.kind === "value") return cell.value;
  if ("label" in cell) return { kind: cell.kind, label: cell.label };
  const head = { kind: cell.kind, type: cell.type?.label ?? null };
  return cell.kind === "attribute" ? { ...head, value: cell.value } : { ...head, iid: cell.iid };
}
