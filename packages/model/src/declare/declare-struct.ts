import { type Annotated, type Commented, isReserved, type StructDefinition } from "@typeloom/typeql";
import type { Described, StructDeclaration } from "../schema/declarations.ts";
import { conflict, mergeAnnotations, mergeComments, type Report, reserved, UNDESCRIBED } from "./merge.ts";

/** Adds one definition of a struct to what is already declared of it. */
export function declareStruct(
  existing: StructDeclaration | undefined,
  node: StructDefinition,
  report: Report,
): StructDeclaration {
  if (isReserved(node.label.name)) report(node, reserved(node.label));
  const fields = new Map(existing?.fields);
  for (const field of node.fields) {
    const { name } = field.label;
    const valueType = field.type.label.name;
    const optional = field.type.modifier === "optional";
    const old = fields.get(name);
    if (isReserved(name)) report(field, reserved(field.label));
    if (!old) fields.set(name, { name, valueType, optional, ...describe(UNDESCRIBED, field) });
    else if (old.valueType !== valueType || old.optional !== optional) {
      report(field, { ...conflict("DEX9", `${name} value ${old.valueType}${old.optional ? "?" : ""}`), repairs: [] });
    }
  }
  return { name: node.label.name, fields, ...describe(existing ?? UNDESCRIBED, node) };
}

/** Keeps `@doc` and `@meta` and passes over any other annotation in silence, as TypeDB does for structs. */
export function describe(existing: Described, node: Annotated & Commented): Described {
  const { comment, metadata } = mergeComments(existing, node);
  return { annotations: mergeAnnotations(existing.annotations, node.annotations, "sub", () => {}), comment, metadata };
}
