import { findAnnotation, isValueAnnotation, type SchemaAnnotation, sameAnnotation } from "../../schema/annotation.ts";
import type { AttributeType } from "../../schema/schema.ts";
import { limitsOf } from "../limits.ts";
import { type Problem, REMOVE } from "../problem.ts";
import { eachAnnotation, type Law, siteOf } from "../rule.ts";

/** Neither a subtype nor an `owns` repeats an annotation that the attribute already has. */
export const constraintsAreNotRepeated: Law = {
  when: "commit",
  check(type, context) {
    if (type.kind === "attribute") {
      if (!type.supertype) return;
      const independent = findAnnotation(type.declared.annotations, "independent");
      if (independent && type.supertype.independent) {
        context.report(siteOf(type, undefined, independent), repeated("SVL43", independent, type.supertype));
      }
    }
    checkCapabilities(type, context);
  },
};

const checkCapabilities = eachAnnotation((type, capability, annotation, { schema, report }) => {
  if (capability.kind !== "value" && capability.kind !== "owns") return;
  const attribute = type.kind === "attribute" ? type.supertype : schema.typeOfKind("attribute", capability.label);
  if (!attribute || !alreadyHas(attribute, annotation)) return;
  const typedb = capability.kind === "owns" ? "SVL44" : "SVL43";
  report(siteOf(type, capability, annotation), repeated(typedb, annotation, attribute));
});

function alreadyHas(attribute: AttributeType, annotation: SchemaAnnotation): boolean {
  // TypeDB counts `@doc` and `@meta` as constraints here, although they are not inherited.
  if (!isValueAnnotation(annotation))
    return attribute.declared.annotations.some((own) => sameAnnotation(own, annotation));
  for (let limit = limitsOf(attribute); limit; limit = limit.next) {
    if (sameAnnotation(limit.annotation, annotation)) return true;
    // Ranges only widen further up, so none there can be equal.
    if (limit.annotation.name === "range" && annotation.name === "range") break;
  }
  return false;
}

function repeated(typedb: string, { name }: SchemaAnnotation, attribute: AttributeType): Problem {
  const message = `\`${attribute.label}\` already has the same @${name}.`;
  return { code: "redundant-constraint", typedb, message, repairs: REMOVE };
}
