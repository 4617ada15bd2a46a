import type { Repair } from "../problem.ts";
import { eachAnnotation, type Law, siteOf } from "../rule.ts";

/** A `@card` has a maximum of at least one, and no less than its minimum. */
export const cardinalitiesAllowSomething: Law = {
  when: "query",
  check: eachAnnotation((type, capability, annotation, { report }) => {
    if (annotation.name !== "card") return;
    const { min, max } = annotation;
    if (max === undefined || (max >= min && max > 0)) return;
    const message =
      max < min ? `The minimum ${min} is above the maximum ${max}.` : "A cardinality must allow at least one.";
    const repairs: Repair[] = max < min ? [{ kind: "replace", text: `@card(${max}..${min})` }] : [];
    report(siteOf(type, capability, annotation), { code: "invalid-cardinality", typedb: "SVL30", message, repairs });
  }),
};
