import { type AnnotationName, type FunctionDefinition, VALUE_TYPES } from "@typeloom/typeql";
import { docOf } from "../../schema/declarations.ts";
import type { RoleType, Schema, SchemaType } from "../../schema/schema.ts";
import { ANNOTATION_DOCS, BUILTINS, signatureText } from "../descriptions.ts";

export interface CompletionItem {
  readonly label: string;
  readonly kind:
    | SchemaType["kind"]
    | "keyword"
    | "role"
    | "function"
    | "struct"
    | "variable"
    | "value-type"
    | "annotation";
  /** A few words to show beside the label. */
  readonly detail?: string | undefined;
  readonly doc?: string | undefined;
  /** What to write, where that is more than the label. */
  readonly insert?: string | undefined;
}

export function keywordItems(...labels: string[]): CompletionItem[] {
  return labels.map((label) => ({ label, kind: "keyword" }));
}

export function typeItems(types: Iterable<SchemaType>): CompletionItem[] {
  return [...types].map((type) => {
    const below = type.supertype && `sub ${type.supertype.label}`;
    const detail = (type.kind === "attribute" ? type.valueType : undefined) ?? below ?? type.kind;
    return {
      label: type.label,
      kind: type.kind,
      detail: type.abstract ? `abstract, ${detail}` : detail,
      doc: type.doc,
    };
  });
}

export function scopedRoleItems(roles: Iterable<RoleType>): CompletionItem[] {
  return [...roles].map(({ label, doc }) => ({ label, kind: "role", doc }));
}

/** One item for each name, however many relations have a role of that name. */
export function roleNameItems(roles: Iterable<RoleType>, suffix = ""): CompletionItem[] {
  const byName = new Map([...roles].map((role) => [role.name, role]));
  return [...byName.values()].map(({ name, label, doc }) => ({
    label: name,
    kind: "role",
    detail: label,
    doc,
    insert: name + suffix,
  }));
}

export function valueTypeItems(): CompletionItem[] {
  return VALUE_TYPES.map((label) => ({ label, kind: "value-type" }));
}

export function structItems({ structs }: Schema): CompletionItem[] {
  return [...structs.values()].map((struct) => ({ label: struct.name, kind: "struct", doc: docOf(struct) }));
}

export function functionItem(tree: FunctionDefinition, doc?: string): CompletionItem {
  const { name } = tree.label;
  const insert = tree.parameters.length === 0 ? `${name}()` : `${name}(`;
  return { label: name, kind: "function", detail: signatureText(tree).slice(name.length), doc, insert };
}

export function builtinItems(): CompletionItem[] {
  return [...BUILTINS].map(([label, { code, doc }]) => ({
    label,
    kind: "function",
    detail: code.slice(label.length),
    doc,
    insert: `${label}(`,
  }));
}

const BARE_ANNOTATIONS: readonly AnnotationName[] = ["abstract", "distinct", "independent", "key", "unique"];

export function annotationItems(names: readonly AnnotationName[]): CompletionItem[] {
  return names.map((name) => {
    const label = `@${name}`;
    return {
      label,
      kind: "annotation",
      doc: ANNOTATION_DOCS[name],
      insert: BARE_ANNOTATIONS.includes(name) ? label : `${label}(`,
    };
  });
}
