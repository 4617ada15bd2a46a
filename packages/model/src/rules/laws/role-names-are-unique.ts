import { REMOVE } from "../problem.ts";
import { type Law, siteOf } from "../rule.ts";

/** A relation cannot declare a role with the name of one that it inherits, even one that was specialised away. */
export const roleNamesAreUnique: Law = {
  when: "both",
  check(type, { schema, report }) {
    if (type.kind !== "relation") return;
    for (const relates of type.declared.relates.values()) {
      const declarer = schema.nearestDeclaring(type, "relates", relates.label);
      if (!declarer) continue;
      const message = `\`${type.label}\` already inherits a role \`${relates.label}\` from \`${declarer.label}\`.`;
      report(siteOf(type, relates), { code: "duplicate-role", typedb: "SVL7", message, repairs: REMOVE });
    }
  },
};
