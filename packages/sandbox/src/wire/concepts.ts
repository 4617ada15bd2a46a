import { toWire, type Value } from "@typeloom/typeql";
import type { Catalog, TypeConcept } from "../catalog/catalog.ts";
import { iidOf } from "../catalog/iid.ts";
import type { Concept } from "../execute/row.ts";
import { remember } from "../runtime/maps.ts";

// Answers are written as JSON text, since JSON.stringify cannot write a 64-bit integer.

export function valueJson(value: Value): string {
  switch (value.type) {
    case "string":
      return JSON.stringify(value.value);
    case "boolean":
    case "integer":
      return String(value.value);
    case "double":
      return Number.isFinite(value.value) ? toWire(value) : "null";
    default:
      return `"${toWire(value)}"`;
  }
}

const typeTexts = new WeakMap<TypeConcept, string>();

function typeJson(type: TypeConcept): string {
  return remember(typeTexts, type, () => {
    const { kind, label } = type.definition;
    const valueType = kind === "attribute" ? (valueTypeOf(type) ?? null) : undefined;
    return JSON.stringify({ kind: `${kind}Type`, label, valueType });
  });
}

function valueTypeOf({ definition }: TypeConcept): string | undefined {
  return definition.kind === "attribute" ? (definition.valueType ?? definition.struct?.name) : undefined;
}

/** A type in a fetched document, which TypeDB spells differently from one in a row. */
export function typeDocumentJson(type: TypeConcept): string {
  const { kind, label } = type.definition;
  const valueType = kind === "attribute" ? (valueTypeOf(type) ?? "none") : undefined;
  return JSON.stringify({ kind: kind === "role" ? "relation:role" : kind, label, valueType });
}

export function conceptJson(concept: Concept | undefined, catalog: Catalog, withInstanceTypes: boolean): string {
  if (!concept) return "null";
  if (concept.type === "type") return typeJson(concept);
  if (concept.type !== "individual" && concept.type !== "attribute") return `{"kind":"value",${valueFields(concept)}}`;
  const type = catalog.type(concept.typeId);
  const value = concept.type === "attribute" ? `${valueFields(concept.value)},` : "";
  const head = `"kind":"${type.definition.kind}","iid":"${iidOf(concept, catalog)}"`;
  return `{${head},${value}"type":${withInstanceTypes ? typeJson(type) : "null"}}`;
}

const valueFields = (value: Value) => `"value":${valueJson(value)},"valueType":"${value.type}"`;
