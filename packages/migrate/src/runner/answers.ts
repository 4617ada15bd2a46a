import type { QueryAnswer, QueryOptions, WireCell, WireConcept, WireRow } from "@typeloom/typedb";
import { fromWire, isValueType, type Value } from "@typeloom/typeql";

/** Runs a query in some open transaction. */
export type Ask = (query: string, options?: QueryOptions) => Promise<QueryAnswer>;

export type Row = WireRow["data"];

export function rowsOf(answer: QueryAnswer): Row[] {
  return answer.answerType === "conceptRows" ? answer.answers.map(({ data }) => data) : [];
}

export function conceptOf(cell: WireCell | undefined): WireConcept | undefined {
  return cell && "kind" in cell ? cell : undefined;
}

export function valueIn(cell: WireCell | undefined): Value | undefined {
  const concept = conceptOf(cell);
  if (!concept || !("value" in concept) || !isValueType(concept.valueType)) return undefined;
  return fromWire(concept.valueType, String(concept.value)).value;
}

/** The `$count` that a query ends with, if it does. */
export function countIn(answer: QueryAnswer): number | undefined {
  const value = valueIn(rowsOf(answer)[0]?.count);
  return value?.type === "integer" ? Number(value.value) : undefined;
}

const PAGE_SIZE = 50_000;

/** All the rows of a read, past any answer limit. One transaction gives one order, so pages do not overlap. */
export async function* pagesOf(ask: Ask, query: string): AsyncGenerator<Row[]> {
  for (let offset = 0; ; offset += PAGE_SIZE) {
    const options = { answerCountLimit: PAGE_SIZE + 1, includeInstanceTypes: false };
    const rows = rowsOf(await ask(`${query} offset ${offset}; limit ${PAGE_SIZE};`, options));
    yield rows;
    if (rows.length < PAGE_SIZE) return;
  }
}
