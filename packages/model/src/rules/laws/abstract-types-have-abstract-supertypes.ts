import type { RoleType, SchemaType } from "../../schema/schema.ts";
import type { Problem, Repair } from "../problem.ts";
import { type Law, siteOf } from "../rule.ts";

/** The same holds for a role and the one it specialises. */
export const abstractTypesHaveAbstractSupertypes: Law = {
  when: "both",
  check(type, { schema, report }) {
    if (type.supertype && type.abstract && !type.supertype.abstract) {
      const repair: Repair = { kind: "add", text: "@abstract", to: type.supertype.label };
      report(siteOf(type, undefined, { name: "abstract" }), underConcrete(type, type.supertype, [repair]));
    }
    if (type.kind !== "relation" || !type.supertype) return;
    for (const role of schema.declaredRoles(type)) {
      if (!role.abstract || !role.supertype || role.supertype.abstract) continue;
      report(siteOf(type, role.declared, { name: "abstract" }), underConcrete(role, role.supertype, []));
    }
  },
};

function underConcrete(type: SchemaType | RoleType, supertype: SchemaType | RoleType, repairs: Repair[]): Problem {
  const message = `\`${type.label}\` can be abstract only if its supertype \`${supertype.label}\` is abstract too.`;
  return { code: "abstract-under-concrete", typedb: "SVL14", message, repairs: [{ kind: "remove" }, ...repairs] };
}
