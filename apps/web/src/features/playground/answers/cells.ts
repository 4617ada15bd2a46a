import {
  type ExactJson,
  stringifyExactJson,
  type WireCell,
  type WireConcept,
  type WireValue,
} from "@typeloom/typedb/wire";
import type { InstanceRef } from "@/features/data/instance/instance-name.tsx";

/** One cell of an answer. `text` is exact, and is what gets shown, copied and exported. */
export type Cell =
  | { readonly kind: "empty"; readonly text: "" }
  | {
      readonly kind: "value";
      readonly text: string;
      readonly numeric: boolean;
      readonly attribute?: string | undefined;
    }
  | { readonly kind: "instance"; readonly text: string; readonly instance: InstanceRef }
  | { readonly kind: "type"; readonly text: string; readonly of: "entity" | "relation" | "attribute" | "role" }
  | { readonly kind: "nested"; readonly text: string };

const EMPTY: Cell = { kind: "empty", text: "" };
const TYPE_KINDS = {
  entityType: "entity",
  relationType: "relation",
  attributeType: "attribute",
  roleType: "role",
} as const;

const isNumeric = (valueType: string) => ["integer", "double", "decimal"].includes(valueType);

/** Drops what the wire format pads a value with: the `dec` suffix and a fraction of a second that is all zeros. */
export function valueText(value: WireValue, valueType: string): string {
  const text = String(value);
  if (valueType === "decimal") return text.replace(/dec$/, "");
  if (valueType === "double") return /^-?\d+$/.test(text) ? `${text}.0` : text;
  if (!valueType.startsWith("datetime")) return text;
  return text.replace(/\.(\d*?)0+(?!\d)/, (_, digits: string) => (digits ? `.${digits}` : ""));
}

export function conceptCell(concept: WireCell | undefined): Cell {
  if (!concept) return EMPTY;
  if (!("kind" in concept))
    return { kind: "nested", text: JSON.stringify(concept.map((each) => conceptCell(each).text)) };
  switch (concept.kind) {
    case "entity":
    case "relation": {
      const instance = instanceOf(concept);
      return { kind: "instance", text: `${instance.type} ${instance.iid}`, instance };
    }
    case "attribute":
    case "value": {
      const attribute = concept.kind === "attribute" ? concept.type?.label : undefined;
      const text = valueText(concept.value, concept.valueType);
      return { kind: "value", text, numeric: isNumeric(concept.valueType), attribute };
    }
    default:
      return { kind: "type", text: concept.label, of: TYPE_KINDS[concept.kind] };
  }
}

function instanceOf({ kind, iid, type }: Extract<WireConcept, { kind: "entity" | "relation" }>): InstanceRef {
  return { kind, iid, type: type?.label ?? kind };
}

export function jsonCell(json: ExactJson | undefined): Cell {
  if (json === null || json === undefined) return EMPTY;
  if (typeof json === "object") return { kind: "nested", text: stringifyExactJson(json) };
  return { kind: "value", text: String(json), numeric: typeof json === "number" || typeof json === "bigint" };
}

const collator = new Intl.Collator(undefined, { numeric: true });

export function compareCells(a: Cell = EMPTY, b: Cell = EMPTY): number {
  if (a.kind !== "value" || b.kind !== "value" || !a.numeric || !b.numeric) return collator.compare(a.text, b.text);
  // Long integers that round to the same double differ only in their digits.
  return Number(a.text) - Number(b.text) || collator.compare(a.text, b.text) * Math.sign(Number(a.text));
}
