import { printAnnotation, type SchemaAnnotation } from "./annotation.ts";
import {
  type CapabilityDeclaration,
  capabilitiesOf,
  type Described,
  type StructDeclaration,
  type TypeDeclaration,
} from "./declarations.ts";
import type { Schema } from "./schema.ts";

export interface PrintOptions {
  /** Whether to write documentation and `# @name(args)` comments. */
  readonly comments?: boolean;
}

/** One `define` query for the whole schema. Types keep their order, and functions their text. */
export function printSchema(schema: Schema, { comments = true }: PrintOptions = {}): string {
  const definitions = [
    ...[...schema.structs.values()].map((struct) => printStruct(struct, { comments })),
    ...[...schema.types.values()].map((type) => printType(type.declared, { comments })),
    ...[...schema.functions.values()].map((fn) => (comments ? commentLines(fn, "") : "") + fn.text),
  ];
  let text = "define\n";
  let previousIsBlock = true;
  for (const definition of definitions) {
    const isBlock = definition.includes("\n");
    text += `${isBlock || previousIsBlock ? "\n" : ""}${definition}\n`;
    previousIsBlock = isBlock;
  }
  return text;
}

/** A whole definition, with its semicolon. */
export function printType(type: TypeDeclaration, { comments = false }: PrintOptions = {}): string {
  let text = `${comments ? commentLines(type, "") : ""}${type.kind} ${type.label}${suffix(type.annotations)}`;
  for (const capability of capabilitiesOf(type)) {
    const above = comments ? commentLines(capability, "  ") : "";
    const inline = above === "" && (capability.kind === "sub" || capability.kind === "value");
    text += `,${inline ? " " : `\n${above}  `}${printCapability(capability)}`;
  }
  return `${text};`;
}

/** Such as `owns name @key` or `relates father as parent`. */
export function printCapability({ kind, label, list, specialises, annotations }: CapabilityDeclaration): string {
  const brackets = list ? "[]" : "";
  const specialisation = specialises === undefined ? "" : ` as ${specialises}${brackets}`;
  return `${kind} ${label}${brackets}${specialisation}${suffix(annotations)}`;
}

export function printStruct(struct: StructDeclaration, { comments = false }: PrintOptions = {}): string {
  const fields = [...struct.fields.values()].map((field) => {
    const type = `${field.valueType}${field.optional ? "?" : ""}`;
    return `${comments ? commentLines(field, "  ") : ""}  ${field.name} value ${type}${suffix(field.annotations)}`;
  });
  const head = `${comments ? commentLines(struct, "") : ""}struct ${struct.name}${suffix(struct.annotations)}`;
  return `${head}:\n${fields.join(",\n")};`;
}

function suffix(annotations: readonly SchemaAnnotation[]): string {
  return annotations.map((annotation) => ` ${printAnnotation(annotation)}`).join("");
}

function commentLines({ comment, metadata }: Described, indent: string): string {
  const tags = metadata.map(({ name, args }) => (args === undefined ? `@${name}` : `@${name}(${args})`));
  return [...(comment?.split("\n") ?? []), ...tags].map((line) => `${`${indent}# ${line}`.trimEnd()}\n`).join("");
}
