import { splitRoleLabel } from "../../schema/declarations.ts";
import type { Graph } from "../../schema/graph/graph.ts";
import { type Problem, withArticle } from "../problem.ts";
import { type Law, siteOf } from "../rule.ts";

/** `plays` names a role under the relation that declares it. One that only inherits the role will not do. */
export const playedRolesExist: Law = {
  when: "query",
  check({ declared }, { schema, report }) {
    for (const plays of declared.plays.values()) {
      const { relation, name } = splitRoleLabel(plays.label);
      if (!schema.catalog.types.get(relation)?.relates.has(name))
        report(siteOf(declared, plays), explain(schema, relation, name));
    }
  },
};

function explain(schema: Graph, scope: string, name: string): Problem {
  const typedb = "SYR9";
  const relation = schema.type(scope);
  if (!relation) {
    const message = `There is no relation type \`${scope}\`.`;
    const repairs: Problem["repairs"] = [{ kind: "respell", candidates: (labels) => labels("relation") }];
    return { code: "unknown-type", typedb, message, focus: "relation", repairs };
  }
  if (relation.kind !== "relation") {
    const message = `\`${scope}\` is ${withArticle(relation.kind)} type, and only relations have roles.`;
    return { code: "wrong-kind", typedb, message, focus: "relation" };
  }
  const declarer = schema.nearestDeclaring(relation, "relates", name);
  if (declarer) {
    const text = `${declarer.label}:${name}`;
    const message = `\`${scope}\` only inherits the role \`${name}\`, so it is played as \`${text}\`.`;
    return { code: "unknown-role", typedb, message, repairs: [{ kind: "replace", text }] };
  }
  const roles = [...relation.declared.relates.keys()];
  const message = `\`${scope}\` has no role \`${name}\`.`;
  return {
    code: "unknown-role",
    typedb,
    message,
    focus: "role",
    repairs: [{ kind: "respell", candidates: () => roles }],
  };
}
