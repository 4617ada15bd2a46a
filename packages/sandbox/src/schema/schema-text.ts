import {
  type CapabilityDeclaration,
  printAnnotationWith,
  printCapability,
  type SchemaAnnotation,
  type StructDeclaration,
  type TypeDeclaration,
} from "@typeloom/model";
import { compareValues, printLiteral, toWire, type Value } from "@typeloom/typeql";
import type { SchemaState } from "./state.ts";

// The layout is TypeDB's to the last space, since users compare these texts. It differs in one way: TypeDB
// leaves backslashes in strings unescaped, which makes a text that it cannot read back.

const ANNOTATION_ORDER: readonly SchemaAnnotation["name"][] = [
  "abstract",
  "distinct",
  "independent",
  "unique",
  "key",
  "card",
  "regex",
  "range",
  "values",
  "doc",
  "meta",
];

/** The body of `GET /v1/databases/NAME/schema`. */
export function schemaText(state: SchemaState): string {
  const functions = [...state.schema.functions.values()].map(({ text }) => `\n${text}`);
  return `define\n${typesText(state)}${functions.join("")}`.trim();
}

/** The body of `GET /v1/databases/NAME/type-schema`. */
export function typeSchemaText(state: SchemaState): string {
  return `define\n${typesText(state)}`.trim();
}

function typesText({ schema }: SchemaState): string {
  const types = [...schema.attributes.values(), ...schema.entities.values(), ...schema.relations.values()];
  const structs = sortedBy(schema.structs.values(), ({ name }) => name);
  return [...types.map(({ declared }) => typeText(declared)), ...structs.map(structText)].join("");
}

function typeText({ kind, label, annotations, sub, value, relates, owns, plays }: TypeDeclaration): string {
  const sorted = [relates, owns, plays].flatMap((capabilities) => sortedBy(capabilities.values(), sortKey));
  const capabilities = [sub, value, ...sorted].filter((capability) => capability !== undefined);
  return `\n${kind} ${label}${annotationsText(annotations)}${capabilities.map(capabilityText).join("")};`;
}

function sortKey({ label }: CapabilityDeclaration): string {
  return label;
}

function capabilityText(capability: CapabilityDeclaration): string {
  const indent = capability.kind === "value" ? " " : "  ";
  return `,\n${indent}${printCapability({ ...capability, annotations: [] })}${annotationsText(capability.annotations)}`;
}

/** TypeDB does not keep the annotations of a struct or its fields. */
function structText({ name, fields }: StructDeclaration): string {
  const lines = sortedBy(fields.values(), (field) => field.name).map(
    (field) => `\n  ${field.name} value ${field.valueType}${field.optional ? "?" : ""},`,
  );
  return `\nstruct ${name}:${lines.join("")}\n  ;`;
}

function annotationsText(annotations: readonly SchemaAnnotation[]): string {
  return sortedBy(annotations, (annotation) => (annotation.name === "meta" ? annotation.key : ""))
    .sort((a, b) => ANNOTATION_ORDER.indexOf(a.name) - ANNOTATION_ORDER.indexOf(b.name))
    .map((annotation) => ` ${printAnnotationWith(annotation, valueText)}`)
    .join("");
}

const PLAIN_NUMBER = new Intl.NumberFormat("en", { useGrouping: false, maximumSignificantDigits: 21 });

function valueText(value: Value): string {
  if (value.type === "double") return PLAIN_NUMBER.format(value.value).replace(/^-?\d+$/, "$&.0");
  return value.type === "datetime" || value.type === "datetime-tz" || value.type === "duration"
    ? toWire(value)
    : printLiteral(value);
}

/** By code point, as TypeDB orders strings. */
function sortedBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Item[] {
  const asValue = (item: Item): Value => ({ type: "string", value: keyOf(item) });
  return [...items].sort((a, b) => compareValues(asValue(a), asValue(b)) ?? 0);
}
