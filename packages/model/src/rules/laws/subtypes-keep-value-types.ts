import { valueSourceOf } from "../../schema/graph/attribute-node.ts";
import type { AttributeType } from "../../schema/schema.ts";
import { REMOVE } from "../problem.ts";
import { type Law, type RuleContext, siteOf } from "../rule.ts";

/** An attribute cannot declare another value type than the one it inherits. */
export const subtypesKeepValueTypes: Law = {
  when: "query",
  check(type, { report, precedes }) {
    const { value } = type.declared;
    if (type.kind !== "attribute" || !value || !type.supertype) return;
    const source = valueSourceOf(type.supertype);
    const inherited = source?.declared.value?.label;
    if (!source || inherited === value.label) return;

    const message = `\`${type.label}\` inherits the value type ${inherited} from \`${source.label}\`, and cannot change it.`;
    if (value.annotations.length === 0 || seesSource(type, source, precedes)) {
      report(siteOf(type, value), { code: "value-type-conflict", typedb: "SVL9", message, repairs: REMOVE });
    } else {
      const accepted = `${message} TypeDB overlooks that only because of the order of the \`sub\` declarations.`;
      report(siteOf(type, value), { code: "order-dependent", message: accepted });
    }
  },
};

/** TypeDB compares when it meets each `sub`, and follows only the links that it has met by then. */
function seesSource(type: AttributeType, source: AttributeType, precedes: RuleContext["precedes"]): boolean {
  for (let link = type.supertype; link && link !== source; link = link.supertype) {
    if (!precedes(siteOf(link, link.declared.sub), siteOf(type, type.declared.sub))) return false;
  }
  return true;
}
