import { withArticle } from "../problem.ts";
import { type Law, siteOf } from "../rule.ts";

/** `sub` names a type of the same kind. */
export const supertypesExist: Law = {
  when: "query",
  check({ declared }, { schema, report }) {
    const { sub, kind } = declared;
    if (!sub) return;
    const supertype = schema.type(sub.label);
    if (!supertype) {
      report(siteOf(declared, sub), {
        code: "unknown-type",
        typedb: "SYR1",
        message: `There is no ${kind} type \`${sub.label}\`.`,
        repairs: [
          { kind: "respell", candidates: (labels) => [...labels(kind)].filter((label) => label !== declared.label) },
        ],
      });
    } else if (supertype.kind !== kind) {
      const message = `\`${sub.label}\` is ${withArticle(supertype.kind)} type, so ${withArticle(kind)} type cannot be its subtype.`;
      report(siteOf(declared, sub), { code: "wrong-kind", typedb: "DEX29", message });
    }
  },
};
