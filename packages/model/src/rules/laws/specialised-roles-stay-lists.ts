import { type Law, siteOf } from "../rule.ts";

/** A role is a list exactly when the role it specialises is one. */
export const specialisedRolesStayLists: Law = {
  when: "both",
  check(type, { schema, report }) {
    if (type.kind !== "relation" || !type.supertype) return;
    for (const { declared, supertype, label } of schema.declaredRoles(type)) {
      if (!supertype || supertype.declared.list === declared.list) continue;
      const [list, single] = declared.list ? [label, supertype.label] : [supertype.label, label];
      const message = `\`${list}\` is a list and \`${single}\` is not, so one cannot specialise the other.`;
      report(siteOf(type, declared), { code: "list-mismatch", typedb: "SVL17", message });
    }
  },
};
