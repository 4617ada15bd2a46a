import { REMOVE } from "../problem.ts";
import { eachAnnotation, type Law, siteOf } from "../rule.ts";

export const onlyListsAreDistinct: Law = {
  when: "query",
  check: eachAnnotation((type, capability, annotation, { report }) => {
    if (annotation.name !== "distinct" || capability.list) return;
    const message = `@distinct needs a list, such as \`${capability.kind} ${capability.label}[]\`.`;
    report(siteOf(type, capability, annotation), {
      code: "distinct-without-list",
      typedb: "SVL21",
      message,
      repairs: REMOVE,
    });
  }),
};
