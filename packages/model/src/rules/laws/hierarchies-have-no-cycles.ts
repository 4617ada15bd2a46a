import { REMOVE } from "../problem.ts";
import { type Law, siteOf } from "../rule.ts";

export const hierarchiesHaveNoCycles: Law = {
  when: "query",
  check({ declared }, { schema, report }) {
    const { sub, label } = declared;
    if (!sub || !schema.cycles.includes(declared)) return;
    const through = sub.label === label ? "" : `, through \`${sub.label}\``;
    const message = `\`${label}\` would be its own supertype${through}.`;
    report(siteOf(declared, sub), { code: "inheritance-cycle", typedb: "SVL8", message, repairs: REMOVE });
  },
};
