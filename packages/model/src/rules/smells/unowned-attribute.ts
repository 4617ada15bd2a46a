import { type Check, siteOf } from "../rule.ts";

export const unownedAttribute: Check = (type, { schema, report }) => {
  if (type.kind !== "attribute" || schema.catalog.countMentions("owns", type.label) > 0) return;
  if (type.abstract || type.independent || type.subtypes.length > 0) return;
  report(siteOf(type), {
    code: "unowned-attribute",
    message: `No type owns \`${type.label}\`, and TypeDB deletes values that have no owner.`,
    repairs: [{ kind: "add", text: "@independent" }],
  });
};
