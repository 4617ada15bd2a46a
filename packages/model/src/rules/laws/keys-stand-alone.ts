import { findAnnotation } from "../../schema/annotation.ts";
import { REMOVE } from "../problem.ts";
import { type Law, siteOf } from "../rule.ts";

/** One `owns` cannot have `@key` together with `@unique` or `@card`. */
export const keysStandAlone: Law = {
  when: "query",
  check({ declared }, { report }) {
    for (const owns of declared.owns.values()) {
      if (!findAnnotation(owns.annotations, "key")) continue;
      for (const annotation of owns.annotations) {
        if (annotation.name !== "unique" && annotation.name !== "card") continue;
        const message = `@${annotation.name} cannot stand beside @key, which already means @unique and @card(1..1).`;
        report(siteOf(declared, owns, annotation), {
          code: "annotations-clash",
          typedb: "SVL40",
          message,
          repairs: REMOVE,
        });
      }
    }
  },
};
