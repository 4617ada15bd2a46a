import { type AnnotationName, type FunctionDefinition, print } from "@typeloom/typeql";
import { topmost } from "../query/infer/labels.ts";
import { TypeIndex } from "../query/infer/type-index.ts";
import type { VariableType } from "../query/ir/index.ts";
import { CONCEPT_FUNCTIONS } from "../query/lower/signatures.ts";
import type { Schema } from "../schema/schema.ts";

export interface Description {
  /** TypeQL, or something that reads as it does. */
  readonly code: string;
  readonly doc?: string | undefined;
}

export function signatureText({ label, parameters, output }: FunctionDefinition): string {
  const results = output.types.map((type) => print(type)).join(", ");
  const list = parameters.map((parameter) => print(parameter)).join(", ");
  return `${label.name}(${list}) -> ${output.stream ? `{ ${results} }` : results}`;
}

/** `person | company`, naming only the top of each hierarchy. */
export function typeText(schema: Schema, type: VariableType): string {
  if (type.kind === "value") return type.valueType;
  const labels = topmost(TypeIndex.of(schema), type.types);
  return labels.length > 6 ? `${labels.slice(0, 5).join(" | ")} | …` : labels.join(" | ");
}

const metadataFunctions = [...CONCEPT_FUNCTIONS]
  .filter(([name]) => name.startsWith("get_"))
  .map(([name, { parameters, stream }]): [string, Description] => {
    const list = parameters.map((category) => (category === "value" ? "string" : "type")).join(", ");
    const doc = stream
      ? "Every key and value of `@meta`."
      : name.endsWith("doc")
        ? "The text of `@doc`."
        : "The value of `@meta` for the key that is passed first.";
    return [name, { code: `${name}(${list}) -> ${stream ? "{ string, string }" : "string"}`, doc }];
  });

export const BUILTINS: ReadonlyMap<string, Description> = new Map([
  ["abs", { code: "abs(number) -> number", doc: "The number without its sign." }],
  ["ceil", { code: "ceil(double | decimal) -> integer", doc: "Rounds up." }],
  ["floor", { code: "floor(double | decimal) -> integer", doc: "Rounds down." }],
  [
    "round",
    { code: "round(double | decimal) -> integer", doc: "Rounds to the nearest integer, a half to the even one." },
  ],
  ["max", { code: "max(number, number) -> number", doc: "The greater of two numbers of one value type." }],
  ["min", { code: "min(number, number) -> number", doc: "The lesser of two numbers of one value type." }],
  ["len", { code: "len(string) -> integer", doc: "The number of characters." }],
  ["iid", { code: "iid(instance) -> string", doc: "The identifier that the database gave an instance." }],
  ["label", { code: "label(type) -> string", doc: "A type's label." }],
  ...metadataFunctions,
]);

export const ANNOTATION_DOCS: Readonly<Record<AnnotationName, string>> = {
  abstract: "Has no instances of its own, only those of its subtypes.",
  card: "How many there must be for each instance. Unless stated: 0..1 for `owns` and `relates`, 0.. for `plays`.",
  cascade: "Not implemented in TypeDB, where it crashes the server.",
  distinct: "A list may not hold the same element twice.",
  doc: "Documentation that is stored in the database.",
  independent: "The attribute's values stay when nothing owns them.",
  key: "Each owner has exactly one, and no two owners have the same.",
  meta: "A key and a value that are stored in the database.",
  range: "The least and the greatest value allowed, both included.",
  regex: "Values must match this regular expression.",
  subkey: "Not implemented in TypeDB.",
  unique: "No two owners have the same value. It does not make the attribute required.",
  values: "The only values allowed.",
};
