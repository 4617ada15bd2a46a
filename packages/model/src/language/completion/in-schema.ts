import { type AnnotationName, isTypeKind, type TypeKind } from "@typeloom/typeql";
import type { AnyType } from "../../query/infer/type-index.ts";
import { isSubtypeOf } from "../../schema/hierarchy.ts";
import type { Schema, SchemaType } from "../../schema/schema.ts";
import type { Frame } from "./cursor.ts";
import {
  annotationItems,
  type CompletionItem,
  keywordItems,
  roleNameItems,
  scopedRoleItems,
  structItems,
  typeItems,
  valueTypeItems,
} from "./items.ts";

const CAPABILITIES: Readonly<Record<TypeKind, readonly string[]>> = {
  entity: ["owns", "plays", "sub"],
  relation: ["relates", "owns", "plays", "sub"],
  attribute: ["value", "sub"],
};

/** By the keyword that they follow. */
const ANNOTATIONS: Readonly<Record<string, readonly AnnotationName[]>> = {
  entity: ["abstract"],
  relation: ["abstract"],
  attribute: ["abstract", "independent"],
  value: ["regex", "range", "values"],
  owns: ["key", "card", "unique", "regex", "range", "values"],
  plays: ["card"],
  relates: ["card", "abstract"],
};

/** Completes a statement of `define`, `redefine` or `undefine`, outside any function. */
export function completeInSchema(schema: Schema, { clause, words }: Frame): CompletionItem[] {
  const [first = "", second = ""] = words;
  const subject = schema.types.get(isTypeKind(first) ? second : first);
  const kind = isTypeKind(first) ? first : subject?.kind;
  const undefining = clause === "undefine";
  const previous = words.at(-1);
  if (previous === undefined) {
    const openers = undefining ? ["owns", "plays", "relates", "sub", "value"] : ["entity", "relation", "attribute"];
    return [...keywordItems(...openers, "fun", "struct"), ...typeItems(schema.types.values())];
  }
  if (words.length === 1 && isTypeKind(first)) return clause === "define" ? [] : typeItems(ofKind(schema, first));
  if (words.length === 1 && first === "struct") return undefining ? structItems(schema) : [];
  if (words.length === 1 && first === "fun")
    return [...schema.functions.keys()].map((label) => ({ label, kind: "function" }));

  const object = clause === "define" && subject?.kind !== "attribute" ? subject : undefined;
  switch (previous) {
    case "sub":
      return typeItems(ofKind(schema, kind).filter((type) => !subject || !isSubtypeOf<AnyType>(type, subject)));
    case "owns":
      return typeItems(ofKind(schema, "attribute").filter(({ label }) => !object?.owns.has(label)));
    case "plays":
      return scopedRoleItems([...schema.roles.values()].filter(({ label }) => !object?.plays.has(label)));
    case "relates":
      return clause === "define" ? [] : roleNameItems(rolesOf(subject) ?? schema.roles.values());
    case "as": {
      // The schema lacks this definition until it parses, so its own `sub` is read from the text.
      const written = words.includes("sub") ? schema.types.get(words[words.indexOf("sub") + 1] ?? "") : undefined;
      return roleNameItems(rolesOf(written ?? subject?.supertype) ?? []);
    }
    case "value":
      return [...valueTypeItems(), ...structItems(schema)];
    case "from":
      return typeItems(schema.types.values());
  }
  if (undefining) return words.includes("from") ? [] : keywordItems("from");
  if (first === "struct") return previous === "," || previous === ":" ? [] : keywordItems("value");

  const capabilities = keywordItems(...(kind ? CAPABILITIES[kind] : ["sub", "owns", "plays", "relates", "value"]));
  if (previous === ",") return capabilities;
  const keyword = words.findLast((word) => word === "sub" || (Object.hasOwn(ANNOTATIONS, word) && !isTypeKind(word)));
  return [
    ...(keyword ? [] : [...capabilities, ...(clause === "redefine" ? keywordItems("label") : [])]),
    ...(words.at(-2) === "relates" ? keywordItems("as") : []),
    ...annotationItems([...(ANNOTATIONS[keyword ?? kind ?? ""] ?? []), "doc", "meta"]),
  ];
}

function ofKind(schema: Schema, kind: TypeKind | undefined): SchemaType[] {
  return [...schema.types.values()].filter((type) => kind === undefined || type.kind === kind);
}

function rolesOf(type: SchemaType | undefined) {
  return type?.kind === "relation" ? [...type.relates.values()].map(({ role }) => role) : undefined;
}
