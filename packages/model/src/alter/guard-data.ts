import type { CapabilityDeclaration } from "../schema/declarations.ts";
import { type At, type Draft, refuse } from "./draft.ts";

export function dataInTheWay(at: At, typedb: string, message: string): never {
  refuse(at, { code: "data-in-the-way", typedb, message });
}

/** `consequence` finishes the sentence "… has instances, so". */
export function requireNoInstances(
  draft: Draft,
  at: At,
  labels: Iterable<string>,
  typedb: string,
  consequence: string,
): void {
  const { census } = draft;
  for (const label of labels) {
    if (census.instances(label) > 0) dataInTheWay(at, typedb, `\`${label}\` has instances, so ${consequence}.`);
  }
}

/** Requires that a type and its subtypes still allow all the ownerships and links that their instances have. */
export function requireDataStillFits(draft: Draft, at: At, label: string, typedb: string): void {
  const { schema, census } = draft;
  const [ownerships, links] = [census.ownerships(), census.links()];
  if (ownerships.length === 0 && links.length === 0) return;
  const family = draft.family(label);
  const allows = (holder: string, kind: "owns" | "plays", target: string) => {
    const type = family.has(holder) ? schema.type(holder) : undefined;
    return !type || (type.kind !== "attribute" && type[kind].has(target));
  };
  const stranded = (holder: string, does: string): never =>
    dataInTheWay(at, typedb, `Instances of \`${holder}\` ${does}, which the schema would no longer allow.`);

  for (const { owner, attribute } of ownerships) {
    if (!allows(owner, "owns", attribute)) stranded(owner, `own \`${attribute}\``);
  }
  for (const { relation, role, player } of links) {
    if (family.has(relation)) {
      const roles = [...(schema.typeOfKind("relation", relation)?.relates.values() ?? [])];
      if (!roles.some((relates) => relates.role.label === role && !relates.abstract))
        stranded(relation, `link \`${role}\``);
    }
    if (!allows(player, "plays", role)) stranded(player, `play \`${role}\``);
  }
}

/** TypeDB looks only at the instances of the declaring type itself. */
export function requireUnusedToChangeList(
  draft: Draft,
  at: At,
  label: string,
  capability: CapabilityDeclaration,
): void {
  const { census } = draft;
  const used =
    capability.kind === "owns"
      ? census.ownerships().some(({ owner, attribute }) => owner === label && attribute === capability.label)
      : census.links().some(({ relation, role }) => relation === label && role === `${label}:${capability.label}`);
  if (!used) return;
  const message = `Instances of \`${label}\` use \`${capability.label}\`, so it cannot become or stop being a list.`;
  dataInTheWay(at, capability.kind === "owns" ? "SVL48" : "SVL47", message);
}
