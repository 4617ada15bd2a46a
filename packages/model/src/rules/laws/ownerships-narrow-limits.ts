import { isValueAnnotation } from "../../schema/annotation.ts";
import { narrows, nearestLimit, widened } from "../limits.ts";
import { eachAnnotation, type Law, siteOf } from "../rule.ts";

/** The `@range` and `@values` of an `owns` stay within the attribute's. Those of other `owns` are not compared. */
export const ownershipsNarrowLimits: Law = {
  when: "query",
  check: eachAnnotation((type, owns, annotation, { schema, report }) => {
    if (owns.kind !== "owns" || !isValueAnnotation(annotation)) return;
    const attribute = schema.typeOfKind("attribute", owns.label);
    const limit = attribute && nearestLimit(attribute, annotation.name);
    if (!limit || narrows(annotation, limit.annotation)) return;
    report(siteOf(type, owns, annotation), widened(annotation, limit.annotation, limit.source.label));
  }),
};
