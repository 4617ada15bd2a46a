import { isValueAnnotation } from "../../schema/annotation.ts";
import { asStored, narrows, nearestLimit, widened } from "../limits.ts";
import { type Law, siteOf } from "../rule.ts";

/** An attribute's `@range` and `@values` stay within those that it inherits. */
export const subtypesNarrowLimits: Law = {
  when: "both",
  check(type, { report }) {
    const { value } = type.declared;
    if (type.kind !== "attribute" || !value || !type.supertype) return;
    for (const annotation of value.annotations.filter(isValueAnnotation)) {
      const limit = nearestLimit(type.supertype, annotation.name);
      if (!limit || narrows(asStored(annotation), limit.annotation)) continue;
      report(siteOf(type, value, annotation), widened(annotation, limit.annotation, limit.source.label));
    }
  },
};
