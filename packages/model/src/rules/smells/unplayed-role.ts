import { type Check, siteOf } from "../rule.ts";

export const unplayedRole: Check = (type, { schema, report }) => {
  if (type.kind !== "relation") return;
  const players = [...schema.catalog.mentioning("plays", type.label)];
  for (const relates of type.declared.relates.values()) {
    const label = `${type.label}:${relates.label}`;
    if (players.some((player) => schema.catalog.types.get(player)?.plays.has(label))) continue;
    const role = schema.role(label);
    if (!role || role.abstract || role.subtypes.length > 0) continue;
    const message = `No type plays \`${label}\`, so nothing can be linked in this role.`;
    report(siteOf(type, relates), { code: "unplayed-role", message });
  }
};
