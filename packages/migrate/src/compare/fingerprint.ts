import {
  type CapabilityDeclaration,
  capabilitiesOf,
  printAnnotation,
  type Schema,
  type SchemaAnnotation,
  type SchemaType,
  type StructDeclaration,
} from "@typeloom/model";
import { print } from "@typeloom/typeql";
import { memoise } from "../collections.ts";
import { digest } from "../digest.ts";
import { capabilityHead, meaningOf } from "./meaning.ts";

type Write = (annotation: SchemaAnnotation, type: SchemaType, capability?: CapabilityDeclaration) => string | undefined;

function marksOf(write: Write, type: SchemaType, capability?: CapabilityDeclaration): string {
  const { annotations } = capability ?? type.declared;
  if (annotations.length === 0) return "";
  return inOrder(
    annotations.map((annotation) => write(annotation, type, capability) ?? ""),
    "",
  );
}

/** Most lists here have one item, and `sort` is slow to start. */
const inOrder = (texts: string[], separator: string) =>
  texts.length > 1 ? texts.sort().join(separator) : (texts[0] ?? "");

function canonicalType(type: SchemaType, write: Write): string {
  const capabilities = capabilitiesOf(type.declared).map(
    (capability) => `${capabilityHead(capability)} ${capability.specialises ?? ""}${marksOf(write, type, capability)}`,
  );
  // `join` gives a flat string, which sorts much faster than one that was concatenated.
  return [type.kind, " ", type.label, marksOf(write, type), ",", inOrder(capabilities, ",")].join("");
}

export function canonicalStruct({ name, fields }: StructDeclaration): string {
  const written = [...fields.values()].map((field) => `${field.name} ${field.valueType}${field.optional ? "?" : ""}`);
  return `struct ${name}: ${written.sort().join(",")}`;
}

function hashSchema(schema: Schema, write: Write): string {
  const lines = [
    ...Array.from(schema.types.values(), (type) => canonicalType(type, write)),
    ...Array.from(schema.structs.values(), canonicalStruct),
    ...Array.from(schema.functions.values(), ({ tree }) => print(tree)),
  ];
  return digest(lines.sort().join("\n")).slice(0, 16);
}

/** Equal for schemas that differ only in order, formatting, comments and spelled-out defaults. */
export const fingerprint: (schema: Schema) => string = memoise((schema: Schema) =>
  hashSchema(schema, (annotation, type, capability) => meaningOf(annotation, schema, type, capability)),
);

/** Also tells which defaults are spelled out, as that decides between `define` and `redefine`. */
export const spellingDigest: (schema: Schema) => string = memoise((schema: Schema) =>
  hashSchema(
    schema,
    (annotation, type, capability) => meaningOf(annotation, schema, type, capability) ?? printAnnotation(annotation),
  ),
);
