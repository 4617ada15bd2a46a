import { isValueType, type ValueType } from "@typeloom/typeql";
import type { SchemaAnnotation } from "../../schema/annotation.ts";
import { valueLabelOf } from "../../schema/graph/attribute-node.ts";
import { REMOVE } from "../problem.ts";
import { attributeOf, eachAnnotation, type Law, siteOf } from "../rule.ts";

const NEEDS: Partial<Record<SchemaAnnotation["name"], { typedb: string; suits(valueType: ValueType): boolean }>> = {
  regex: { typedb: "SVL23", suits: (valueType) => valueType === "string" },
  range: { typedb: "SVL24", suits: (valueType) => valueType !== "duration" },
  values: { typedb: "SVL25", suits: () => true },
  key: { typedb: "SVL26", suits: (valueType) => valueType !== "double" },
  unique: { typedb: "SVL27", suits: (valueType) => valueType !== "double" },
};

/** None of these annotations suits a struct, or an attribute with no value type. */
export const annotationsSuitValueTypes: Law = {
  when: "query",
  check: eachAnnotation((type, capability, annotation, { schema, report }) => {
    const need = NEEDS[annotation.name];
    const attribute = need && attributeOf(type, capability, schema);
    if (!need || !attribute) return;
    const held = valueLabelOf(attribute);
    // A misspelt value type has its own error.
    if (held !== undefined && (isValueType(held) ? need.suits(held) : !schema.structs.has(held))) return;
    const reason = held === undefined ? "has no value type" : `holds ${held} values`;
    const message = `@${annotation.name} cannot apply to \`${attribute.label}\`, which ${reason}.`;
    report(siteOf(type, capability, annotation), {
      code: "annotation-value-type",
      typedb: need.typedb,
      message,
      repairs: REMOVE,
    });
  }),
};
