import { valueSourceOf } from "../../schema/graph/attribute-node.ts";
import { REMOVE } from "../problem.ts";
import { type Law, siteOf } from "../rule.ts";

/** An inherited value type may be declared again only to carry annotations. */
export const valueTypesAreNotRepeated: Law = {
  when: "commit",
  check(type, { report }) {
    const { value } = type.declared;
    if (type.kind !== "attribute" || !value || value.annotations.length > 0 || !type.supertype) return;
    const source = valueSourceOf(type.supertype);
    if (!source) return;
    const message = `\`${type.label}\` already inherits its value type from \`${source.label}\`.`;
    report(siteOf(type, value), { code: "redundant-value-type", typedb: "SVL39", message, repairs: REMOVE });
  },
};
