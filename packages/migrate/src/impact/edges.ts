import type { AttributeType, ObjectType, RelationType, RoleType, SchemaType } from "@typeloom/model";
import { flatMap, memoiseWithin } from "../collections.ts";
import { subtree } from "../compare/hierarchy.ts";
import type { Pairing } from "../compare/pairing.ts";
import { unsettledTypes } from "../compare/unsettled.ts";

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

export const ownershipsBy = memoiseWithin((pairing: Pairing, owner: ObjectType): readonly Ownership[] =>
  flatMap(owner.owns.values(), ({ attribute }) => ownership(pairing, owner, attribute)),
);

export function ownershipsOf(pairing: Pairing, attribute: AttributeType): Ownership[] {
  return flatMap(attribute.owners, (owner) => ownership(pairing, owner, attribute));
}

/** A relation that is declared as it was has the same roles, which spares working out all that it inherits. */
function destinationRole(pairing: Pairing, relation: RelationType, role: RoleType): RoleType | undefined {
  return (
    (unsettledTypes(pairing).has(relation) ? undefined : pairing.nextRole(role)) ??
    pairing.destination(relation, role)?.role
  );
}

function links(pairing: Pairing, relation: RelationType, was: RoleType, players: readonly ObjectType[]): Link[] {
  if (!holdsData(relation) || was.declared.list || relation.relates.get(was.name)?.abstract) return [];
  const role = destinationRole(pairing, relation, was);
  return players.filter(holdsData).map((player) => {
    const now = role && playsRole(pairing.next(player), role) ? role : undefined;
    return { kind: "link", relation, player, was, now };
  });
}

/** Asks the declarations, which spares working out all that the type inherits. */
function playsRole(player: ObjectType | undefined, { label }: RoleType): boolean {
  for (let type = player; type; type = type.supertype) if (type.declared.plays.has(label)) return true;
  return false;
}

export const linksFrom = memoiseWithin((pairing: Pairing, relation: RelationType): readonly Link[] =>
  flatMap(relation.relates.values(), ({ role }) => links(pairing, relation, role, role.players)),
);

/** Whether the type and all the attributes that it owns are declared as they were. */
export function keepsItsOwnerships(pairing: Pairing, owner: ObjectType): boolean {
  const unsettled = unsettledTypes(pairing);
  return !unsettled.has(owner) && !ownershipsBy(pairing, owner).some(({ was }) => unsettled.has(was));
}

/** Whether the relation is declared as it was, and every link of it keeps its role. */
export function keepsItsLinks(pairing: Pairing, relation: RelationType): boolean {
  if (unsettledTypes(pairing).has(relation)) return false;
  return linksFrom(pairing, relation).every(({ was, now }) => now !== undefined && now === pairing.nextRole(was));
}

export function linksTo(pairing: Pairing, player: ObjectType): Link[] {
  return flatMap(player.plays.values(), ({ role }) =>
    flatMap(subtree(role.relation), (relation) => links(pairing, relation, role, [player])),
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
