import { type FunctionDefinition, isValueType, type NamedType } from "@typeloom/typeql";
import type { Callee, Category, ConceptFunction } from "../ir/index.ts";

/** What lowering needs to know of a function. The types behind the categories come later. */
export interface Signature {
  readonly callee: Callee;
  readonly parameters: readonly Category[];
  readonly results: readonly Category[];
  readonly stream: boolean;
}

export interface Signatures {
  get(name: string): Signature | undefined;
  keys(): Iterable<string>;
}

export function categoryOf({ label }: NamedType): Category {
  return isValueType(label.name) ? "value" : "thing";
}

export function signatureOf({ label, parameters, output }: FunctionDefinition, key: string): Signature {
  return {
    callee: { kind: "function", key, name: label.name },
    parameters: parameters.map((parameter) => categoryOf(parameter.type)),
    results: output.types.map(categoryOf),
    stream: output.stream,
  };
}

/** Types are passed as themselves, and functions, structs and fields by name. */
const METADATA_SUBJECTS = [
  ["", ["type"]],
  ["owns_", ["type", "type"]],
  ["plays_", ["type", "type"]],
  ["relates_", ["type", "type"]],
  ["sub_", ["type", "type"]],
  ["fun_", ["value"]],
  ["struct_", ["value"]],
  ["struct_field_", ["value", "value"]],
] as const;

function builtin(name: ConceptFunction, parameters: readonly Category[], stream = false): [string, Signature] {
  const results: Category[] = stream ? ["value", "value"] : ["value"];
  return [name, { callee: { kind: "builtin", name }, parameters, results, stream }];
}

/** They win over a user's function of the same name. Every value that they take or return is a string. */
export const CONCEPT_FUNCTIONS: ReadonlyMap<string, Signature> = new Map([
  builtin("iid", ["thing"]),
  builtin("label", ["type"]),
  ...METADATA_SUBJECTS.flatMap(([subject, parameters]) => [
    builtin(`get_${subject}doc`, parameters),
    builtin(`get_${subject}meta`, ["value", ...parameters]),
    builtin(`get_${subject}all_meta`, parameters, true),
  ]),
]);
