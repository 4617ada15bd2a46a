import { valueSourceOf } from "../../schema/graph/attribute-node.ts";
import { type Law, siteOf } from "../rule.ts";

export const concreteAttributesHaveValueTypes: Law = {
  when: "commit",
  check(type, { report }) {
    if (type.kind !== "attribute" || valueSourceOf(type) || type.abstract) return;
    // A `sub` that leads nowhere has its own error, and the intended supertype may well have a value type.
    if (type.declared.sub && !type.supertype) return;
    report(siteOf(type), {
      code: "missing-value-type",
      typedb: "SVL22",
      message: `\`${type.label}\` needs a value type, or else must be abstract.`,
      repairs: [
        { kind: "add", text: "value string" },
        { kind: "add", text: "@abstract" },
      ],
    });
  },
};
