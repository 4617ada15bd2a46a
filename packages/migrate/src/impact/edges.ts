import type { AttributeType, ObjectType, RelationType, RoleType, SchemaType } from "@typeloom/model";
import { memoise } from "../collections.ts";
import { subtree } from "../compare/hierarchy.ts";
import type { Pairing } from "../compare/pairing.ts";

// An edge is one shape of fact that the old schema allows, in old types, with what becomes of it.

export interface Ownership {
  readonly kind: "ownership";
  readonly owner: ObjectType;
  readonly was: AttributeType;
  /** Absent when the new schema has no place for it. */
  readonly now: AttributeType | undefined;
}

export interface Link {
  readonly kind: "link";
  readonly relation: RelationType;
  readonly player: ObjectType;
  readonly was: RoleType;
  readonly now: RoleType | undefined;
}

export type Edge = Ownership | Link;

/** Abstract types, lists and structs can be defined but never hold data. */
export function holdsData(type: SchemaType): boolean {
  return !type.abstract && (type.kind !== "attribute" || type.valueType !== undefined);
}

function ownership({ next }: Pairing, owner: ObjectType, was: AttributeType): Ownership[] {
  if (!holdsData(owner) || !holdsData(was) || owner.owns.get(was.label)?.declared.list) return [];
  const owns = next(owner)?.owns.get(next(was)?.label ?? "");
  return [{ kind: "ownership", owner, was, now: owns && !owns.declared.list ? owns.attribute : undefined }];
}

/** Several analyses and moves ask about the same types. */
function remembered<Type extends object, Found>(find: (pairing: Pairing, type: Type) => readonly Found[]) {
  const finder = memoise((pairing: Pairing) => memoise((type: Type) => find(pairing, type)));
  return (pairing: Pairing, type: Type) => finder(pairing)(type);
}

export const ownershipsBy = remembered((pairing, owner: ObjectType) =>
  [...owner.owns.values()].flatMap(({ attribute }) => ownership(pairing, owner, attribute)),
);

export function ownershipsOf(pairing: Pairing, attribute: AttributeType): Ownership[] {
  return attribute.owners.flatMap((owner) => ownership(pairing, owner, attribute));
}

function link(pairing: Pairing, relation: RelationType, was: RoleType, player: ObjectType): Link[] {
  if (!holdsData(relation) || !holdsData(player) || was.declared.list) return [];
  if (relation.relates.get(was.name)?.abstract) return [];
  const role = pairing.destination(relation, was)?.role;
  const now = role && pairing.next(player)?.plays.has(role.label) ? role : undefined;
  return [{ kind: "link", relation, player, was, now }];
}

export const linksFrom = remembered((pairing, relation: RelationType) =>
  [...relation.relates.values()].flatMap(({ role }) =>
    role.players.flatMap((player) => link(pairing, relation, role, player)),
  ),
);

export function linksTo(pairing: Pairing, player: ObjectType): Link[] {
  return [...player.plays.values()].flatMap(({ role }) =>
    subtree(role.relation).flatMap((relation) => link(pairing, relation, role, player)),
  );
}

/** Which of an attribute's values outlive the migration. */
export interface KeptValues {
  /** All of them, owned or not. */
  readonly independent: boolean;
  readonly keepers: readonly ObjectType[];
  readonly losers: readonly ObjectType[];
}

export function keptValues(pairing: Pairing, attribute: AttributeType): KeptValues {
  const ownerships = ownershipsOf(pairing, attribute);
  return {
    independent: pairing.next(attribute)?.independent ?? false,
    keepers: ownerships.filter(({ now }) => now).map(({ owner }) => owner),
    losers: ownerships.filter(({ now }) => !now).map(({ owner }) => owner),
  };
}
