import { type SchemaAnnotation, sameAnnotation } from "../../schema/annotation.ts";
import { REMOVE } from "../problem.ts";
import { type Law, siteOf } from "../rule.ts";

/** An inherited `owns` or `plays` may be declared again only with annotations, and not with the very same ones. */
export const capabilitiesAreNotRepeated: Law = {
  when: "commit",
  check(type, { schema, report }) {
    if (type.kind === "attribute" || !type.supertype) return;
    for (const kind of ["owns", "plays"] as const) {
      for (const capability of type.declared[kind].values()) {
        const declarer = schema.nearestDeclaring(type, kind, capability.label);
        const inherited = declarer?.declared[kind].get(capability.label);
        if (!declarer || !inherited || differs(capability.annotations, inherited.annotations)) continue;
        const message = `\`${type.label}\` already inherits \`${kind} ${capability.label}\` from \`${declarer.label}\`, and this adds nothing.`;
        report(siteOf(type, capability), { code: "redundant-capability", typedb: "SVL42", message, repairs: REMOVE });
      }
    }
  },
};

function differs(own: readonly SchemaAnnotation[], inherited: readonly SchemaAnnotation[]): boolean {
  if (own.length === 0) return false;
  return own.length !== inherited.length || own.some((one) => !inherited.some((other) => sameAnnotation(one, other)));
}
