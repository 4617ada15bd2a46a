import type { Schema, SchemaType } from "@typeloom/model";
import { memoise } from "../collections.ts";
import { lineage, subtree } from "../compare/hierarchy.ts";
import type { Pairing } from "../compare/pairing.ts";
import { isRoleRename } from "../compare/rename-notes.ts";
import { unsettledTypes } from "../compare/unsettled.ts";

/** Adds the types at the other end of a type's ownerships and links. */
function addNeighbours(affected: Set<SchemaType>, schema: Schema, type: SchemaType): void {
  if (type.kind === "attribute") {
    for (const owner of type.owners) affected.add(owner);
    return;
  }
  for (const { declared } of lineage(type)) {
    for (const label of declared.plays.keys()) {
      const role = schema.roles.get(label);
      for (const relation of role ? subtree(role.relation) : []) affected.add(relation);
    }
  }
  if (type.kind === "entity") return;
  for (const { role } of type.relates.values()) for (const player of role.players) affected.add(player);
}

/** The old types whose instances a migration could touch or put under new rules, in the order of the text. */
export const affectedTypes: (pairing: Pairing) => readonly SchemaType[] = memoise((pairing: Pairing) => {
  const { before, renames } = pairing;
  const withRenamedRoles = renames.filter(isRoleRename).flatMap(({ from }) => before.roles.get(from)?.relation ?? []);
  const seeds = [...unsettledTypes(pairing), ...withRenamedRoles.flatMap(subtree)];
  const affected = new Set(seeds);
  for (const type of seeds) addNeighbours(affected, before, type);
  return [...before.types.values()].filter((type) => affected.has(type));
});
