import type { AnnotationName } from "../syntax/annotations.ts";
import type { ReducerName } from "../syntax/pipelines.ts";
import type { TypeKind } from "../syntax/terms.ts";
import { identifierEnd, variableNameEnd } from "./characters.ts";

const words = (list: string): readonly string[] => list.trim().split(/\s+/);

/** The words that TypeDB refuses as the name of a type, role, function or struct. */
export const RESERVED_WORDS = words(`
  with given match fetch update define undefine redefine insert put delete end
  entity relation attribute role asc desc struct fun return
  alias sub owns as plays relates iid isa links has is or not try in true false of from first last
`);

export const REDUCERS: readonly ReducerName[] = ["count", "max", "min", "mean", "median", "std", "sum", "list"];

/** Every word with a meaning in the grammar, but for value types and built-in functions. */
export const KEYWORDS: readonly string[] = [
  ...RESERVED_WORDS,
  ...words("select sort limit offset require distinct reduce groupby check let value label like contains"),
  ...REDUCERS,
];

export const BUILTIN_FUNCTIONS = words("abs ceil floor round len max min label iid");

export const ANNOTATION_NAMES: readonly AnnotationName[] = [
  "abstract",
  "card",
  "cascade",
  "distinct",
  "doc",
  "independent",
  "key",
  "meta",
  "range",
  "regex",
  "subkey",
  "unique",
  "values",
];

const reserved = new Set(RESERVED_WORDS);

export function isReserved(word: string): boolean {
  return reserved.has(word);
}

export function isTypeKind(word: string): word is TypeKind {
  return word === "entity" || word === "relation" || word === "attribute";
}

/** Whether the text has the form of a label. It may still be reserved. */
export function isIdentifier(text: string): boolean {
  return text !== "" && identifierEnd(text, 0) === text.length;
}

export function isLabel(text: string): boolean {
  return isIdentifier(text) && !isReserved(text);
}

/** Whether `$text` is a named variable. */
export function isVariableName(text: string): boolean {
  return text !== "" && text !== "_" && variableNameEnd(text, 0) === text.length;
}
