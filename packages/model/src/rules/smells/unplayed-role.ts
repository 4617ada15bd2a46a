import { type Check, siteOf } from "../rule.ts";

export const unplayedRole: Check = (type, { schema, report }) => {
  if (type.kind !== "relation") return;
  for (const relates of type.declared.relates.values()) {
    const label = `${type.label}:${relates.label}`;
    if (schema.catalog.countMentions("plays", label) > 0) continue;
    const role = schema.role(label);
    if (!role || role.abstract || role.subtypes.length > 0) continue;
    const message = `No type plays \`${label}\`, so nothing can be linked in this role.`;
    report(siteOf(type, relates), { code: "unplayed-role", message });
  }
};
