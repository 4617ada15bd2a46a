import type { AttributeType, ObjectType, RelationType, RoleType, SchemaType } from "@typeloom/model";
import { closure, flatMap, groupBy, memoise } from "../collections.ts";
import { subtree } from "../compare/hierarchy.ts";
import type { Pairing } from "../compare/pairing.ts";
import { affectedTypes } from "./affected.ts";
import { holdsData, type Link, linksFrom, ownershipsBy } from "./edges.ts";

/** Data that the new schema has no place for, in old types. What goes with a deleted instance is not repeated. */
export type Loss =
  | { readonly kind: "instances"; readonly type: SchemaType }
  | { readonly kind: "unowned-values"; readonly type: AttributeType }
  /** Relations that have none of the `kept` links. */
  | { readonly kind: "emptied"; readonly type: RelationType; readonly kept: readonly Link[] }
  | { readonly kind: "ownerships"; readonly type: AttributeType; readonly owners: readonly ObjectType[] }
  | {
      readonly kind: "links";
      readonly type: RelationType;
      readonly role: RoleType;
      readonly players: readonly ObjectType[];
    };

export function findLosses(pairing: Pairing): Loss[] {
  const { next } = pairing;
  const populated = affectedTypes(pairing).filter(holdsData);
  const surviving = populated.filter((type) => next(type));
  const ownerships = flatMap(surviving, (type) =>
    type.kind === "attribute" ? [] : ownershipsBy(pairing, type),
  ).filter(({ was, now }) => !now && next(was));
  const links = flatMap(surviving, (type) => (type.kind === "relation" ? linksFrom(pairing, type) : [])).filter(
    ({ player, now }) => !now && next(player),
  );

  return [
    ...populated.filter((type) => !next(type)).map((type): Loss => ({ kind: "instances", type })),
    ...flatMap(surviving, (type): Loss[] =>
      type.kind === "attribute" && type.independent && !next(type)?.independent
        ? [{ kind: "unowned-values", type }]
        : [],
    ),
    ...Array.from(
      groupBy(ownerships, ({ was }) => was),
      ([type, lost]): Loss => ({ kind: "ownerships", type, owners: lost.map(({ owner }) => owner) }),
    ),
    ...Array.from(
      groupBy(links, ({ relation, was }) => `${relation.label} ${was.name}`).values(),
      (lost): Loss => ({
        kind: "links",
        type: lost[0].relation,
        role: lost[0].was,
        players: lost.map(({ player }) => player),
      }),
    ),
    ...flatMap(surviving, (type) => (type.kind === "relation" ? emptied(pairing, type) : [])),
  ];
}

function emptied(pairing: Pairing, type: RelationType): Loss[] {
  const links = linksFrom(pairing, type);
  const kept = links.filter(({ now }) => now);
  return kept.length < links.length ? [{ kind: "emptied", type, kept }] : [];
}

/** A relation left with no players vanishes at commit, and so may the relations that it played in. */
export const fragileRelations = memoise((pairing: Pairing): ReadonlySet<RelationType> => {
  const losingLinks = affectedTypes(pairing).filter(
    (type): type is RelationType =>
      type.kind === "relation" && pairing.next(type) !== undefined && linksFrom(pairing, type).some(({ now }) => !now),
  );
  return closure(losingLinks, ({ plays }) => [...plays.values()].flatMap(({ role }) => subtree(role.relation)));
});
