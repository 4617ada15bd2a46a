import type { GestureOf } from "../gesture.ts";
import { refuse, requireLabel } from "../refusal.ts";
import type { Revision } from "../revision.ts";
import { addDefinition } from "../text/definitions.ts";
import { startsLine } from "../text/lines.ts";
import { insertItem, listOf, removeItem } from "../text/lists.ts";
import { requireValueType } from "./types.ts";

export function createStruct(revision: Revision, { label, field, valueType }: GestureOf<"create-struct">): void {
  requireFreeStruct(revision, label);
  requireLabel(field);
  requireValueType(revision, valueType);
  addDefinition(revision, "struct", `struct ${label}:\n  ${field} value ${valueType};`);
}

export function requireFreeStruct(revision: Revision, label: string): void {
  requireLabel(label);
  if (revision.schema.structs.has(label)) refuse(`There is already a struct named "${label}".`);
}

export function setField(revision: Revision, { label, field, valueType, optional }: GestureOf<"set-field">): void {
  requireLabel(field);
  requireValueType(revision, valueType);
  const type = optional ? `${valueType}?` : valueType;
  revision.rewrite([revision.parts({ kind: "struct", label })[0]], (node, text) => {
    if (node.kind !== "struct-definition") return [];
    const existing = node.fields.find((other) => other.label.name === field);
    if (existing) return [{ span: existing.type.span, text: type }];
    const ownLine = node.fields.some((other) => startsLine(text, other.span.start));
    return insertItem(text, listOf(node), node.fields.length - 1, `${field} value ${type}`, ownLine);
  });
}

export function deleteField(revision: Revision, label: string, field: string): void {
  revision.parts({ kind: "struct", label, field });
  revision.rewrite([revision.parts({ kind: "struct", label })[0]], (node, text) => {
    if (node.kind !== "struct-definition") return [];
    if (node.fields.length === 1) refuse("A struct needs at least one field. Delete the struct instead.");
    const index = node.fields.findIndex((other) => other.label.name === field);
    return removeItem(text, listOf(node), index);
  });
}
