import type { ObjectType, SchemaType } from "@typeloom/model";
import { closure, memoise } from "../collections.ts";
import { subtree } from "../compare/hierarchy.ts";
import type { Pairing } from "../compare/pairing.ts";
import { unsettledTypes } from "../compare/unsettled.ts";

/** The types at the other end of a type's ownerships and links. */
function neighbours(type: SchemaType): ObjectType[] {
  if (type.kind === "attribute") return [...type.owners];
  const relations = [...type.plays.values()].flatMap(({ role }) => subtree(role.relation));
  const players = type.kind === "relation" ? [...type.relates.values()].flatMap(({ role }) => role.players) : [];
  return [...relations, ...players];
}

/** The old types whose instances a migration could touch or put under new rules, in the order of the text. */
export const affectedTypes: (pairing: Pairing) => readonly SchemaType[] = memoise((pairing: Pairing) => {
  const { before, renames } = pairing;
  const withRenamedRoles = renames.flatMap(({ from }) => before.roles.get(from)?.relation ?? []).flatMap(subtree);
  const seeds = new Set([...unsettledTypes(pairing), ...withRenamedRoles]);
  const affected = closure(seeds, (type) => (seeds.has(type) ? neighbours(type) : []));
  return [...before.types.values()].filter((type) => affected.has(type));
});
