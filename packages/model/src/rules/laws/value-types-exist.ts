import { isValueType, VALUE_TYPES, type ValueType } from "@typeloom/typeql";
import type { Problem } from "../problem.ts";
import { type Law, siteOf } from "../rule.ts";

/** What other languages, and TypeQL 2.x, call the value types. */
const SYNONYMS: ReadonlyMap<string, ValueType> = new Map([
  ["long", "integer"],
  ["int", "integer"],
  ["bigint", "integer"],
  ["float", "double"],
  ["number", "double"],
  ["numeric", "decimal"],
  ["bool", "boolean"],
  ["str", "string"],
  ["text", "string"],
  ["varchar", "string"],
  ["timestamp", "datetime"],
  ["interval", "duration"],
]);

/** `value` names one of the nine value types, or a struct. */
export const valueTypesExist: Law = {
  when: "query",
  check({ declared }, { schema, report }) {
    const { value } = declared;
    if (!value || isValueType(value.label) || schema.structs.has(value.label)) return;
    report(siteOf(declared, value), unknownValueType(value.label));
  },
};

export function unknownValueType(label: string): Problem {
  const synonym = SYNONYMS.get(label.toLowerCase());
  return {
    code: "unknown-value-type",
    typedb: "SYR4",
    message: `There is no value type or struct \`${label}\`.${synonym ? ` TypeQL 3 calls it \`${synonym}\`.` : ""}`,
    repairs: [
      synonym
        ? { kind: "replace", text: synonym }
        : { kind: "respell", candidates: (labels) => [...VALUE_TYPES, ...labels("struct")] },
    ],
  };
}
