import type { QueryAnswer, WireConcept, WireRow } from "@typeloom/typedb";
import { isValueType } from "@typeloom/typeql";
import { inputText } from "./values.ts";

export interface InstanceRef {
  readonly iid: string;
  /** Its own type, not one above it. */
  readonly type: string;
}

export interface AttributeValue {
  readonly type: string;
  /** Exact, as `readInput` reads it. */
  readonly text: string;
}

export function rowsOf(answer: QueryAnswer): readonly WireRow[] {
  return answer.answerType === "conceptRows" ? answer.answers : [];
}

/** These read the answers to queries written here, so a missing or different concept is a fault of ours. */
function conceptAt<Kind extends WireConcept["kind"]>(row: WireRow, name: string, ...kinds: Kind[]) {
  const cell = row.data[name];
  const expected = (concept: WireConcept): concept is Extract<WireConcept, { kind: Kind }> =>
    kinds.some((kind) => kind === concept.kind);
  if (cell && "kind" in cell && expected(cell)) return cell;
  throw new Error(`The answer has no ${kinds.join(" or ")} for $${name}.`);
}

export function integerAt(row: WireRow | undefined, name: string): number {
  return row ? Number(conceptAt(row, name, "value").value) : 0;
}

export function labelAt(row: WireRow, name: string): string {
  return conceptAt(row, name, "entityType", "relationType", "attributeType", "roleType").label;
}

export function instanceAt(row: WireRow, name: string): InstanceRef {
  const { iid, type } = conceptAt(row, name, "entity", "relation");
  return { iid, type: type?.label ?? "" };
}

export function attributeAt(row: WireRow, name: string): AttributeValue {
  const { type, value, valueType } = conceptAt(row, name, "attribute");
  return { type: type?.label ?? "", text: isValueType(valueType) ? inputText(valueType, value) : String(value) };
}
