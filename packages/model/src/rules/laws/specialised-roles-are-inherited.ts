import type { RelationType, RoleType } from "../../schema/schema.ts";
import type { Problem } from "../problem.ts";
import { type Law, type RuleContext, siteOf } from "../rule.ts";

/** `as` names a role of a supertype that no relation in between has specialised already. */
export const specialisedRolesAreInherited: Law = {
  when: "query",
  check(type, context) {
    if (type.kind !== "relation") return;
    for (const relates of type.declared.relates.values()) {
      if (relates.specialises === undefined) continue;
      const role = context.schema.role(`${type.label}:${relates.label}`);
      const problem = role?.supertype ? taken(role, role.supertype, context) : missing(type, relates.specialises);
      if (problem) context.report(siteOf(type, relates), { ...problem, focus: "specialisation" });
    }
  },
};

function missing(relation: RelationType, name: string): Problem {
  if (relation.declared.relates.has(name)) {
    const message = `\`${name}\` is a role of \`${relation.label}\` itself, and \`as\` needs one that it inherits.`;
    return { code: "role-not-inherited", typedb: "SVL11", message };
  }
  return {
    code: "unknown-role",
    typedb: "SYR10",
    message: `\`${relation.label}\` inherits no role \`${name}\`.`,
    repairs: [{ kind: "respell", candidates: () => relation.supertype?.relates.keys() ?? [] }],
  };
}

function taken(role: RoleType, target: RoleType, { schema, precedes }: RuleContext): Problem | undefined {
  const rivals: RoleType[] = [];
  for (let above = role.relation.supertype; above && above !== target.relation; above = above.supertype) {
    rivals.push(...schema.declaredRoles(above).filter((other) => other.declared.specialises === target.name));
  }
  // TypeDB looks only when it meets each `as`, so it misses a rival that is written later.
  const earlier = rivals.find((rival) =>
    precedes(siteOf(rival.relation, rival.declared), siteOf(role.relation, role.declared)),
  );
  const rival = earlier ?? rivals[0];
  if (!rival) return undefined;
  const message = `\`${rival.relation.label}\` has already specialised \`${target.name}\` as \`${rival.name}\`.`;
  const repairs: Problem["repairs"] = [{ kind: "replace", text: rival.name }];
  if (earlier) return { code: "role-not-inherited", typedb: "SVL11", message, repairs };
  return {
    code: "order-dependent",
    message: `${message} TypeDB accepts this only because it is written first.`,
    repairs,
  };
}
