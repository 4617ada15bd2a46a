import { inheriting } from "../../schema/hierarchy.ts";
import type { RelationType } from "../../schema/schema.ts";
import { type Law, siteOf } from "../rule.ts";

const hasRoles = inheriting<RelationType, boolean>((type, inherited) => inherited || type.declared.relates.size > 0);

/** Any role will do, declared or inherited, even an abstract one. */
export const concreteRelationsHaveRoles: Law = {
  when: "commit",
  check(type, { report }) {
    if (type.kind !== "relation" || hasRoles(type) || type.abstract) return;
    // A `sub` that leads nowhere has its own error, and the intended supertype may well have roles.
    if (type.declared.sub && !type.supertype) return;
    report(siteOf(type), {
      code: "missing-role",
      typedb: "SVL41",
      message: `\`${type.label}\` needs at least one role, or else must be abstract.`,
      repairs: [
        { kind: "add", text: "relates member" },
        { kind: "add", text: "@abstract" },
      ],
    });
  },
};
