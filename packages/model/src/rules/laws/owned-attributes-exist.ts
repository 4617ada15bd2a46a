import { withArticle } from "../problem.ts";
import { type Law, siteOf } from "../rule.ts";

/** `owns` names an attribute type. */
export const ownedAttributesExist: Law = {
  when: "query",
  check({ declared }, { schema, report }) {
    for (const owns of declared.owns.values()) {
      const kind = schema.catalog.types.get(owns.label)?.kind;
      if (kind === undefined) {
        report(siteOf(declared, owns), {
          code: "unknown-type",
          typedb: "SYR8",
          message: `There is no attribute type \`${owns.label}\`.`,
          repairs: [
            { kind: "respell", candidates: (labels) => labels("attribute") },
            { kind: "define", text: `attribute ${owns.label}, value string;` },
          ],
        });
      } else if (kind !== "attribute") {
        const message = `\`${owns.label}\` is ${withArticle(kind)} type, and only attributes can be owned.`;
        report(siteOf(declared, owns), { code: "wrong-kind", typedb: "SYR8", message });
      }
    }
  },
};
