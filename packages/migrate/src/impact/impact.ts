import type { ObjectType, RelationType, RoleType, SchemaType } from "@typeloom/model";
import { flatMap, groupBy, memoise } from "../collections.ts";
import type { Pairing } from "../compare/pairing.ts";
import { affectedTypes } from "./affected.ts";
import { type TighterCardinality, tighterCardinalities } from "./cardinalities.ts";
import { holdsData, keepsItsLinks, keepsItsOwnerships, keptValues, type Link, linksFrom } from "./edges.ts";
import { findLosses, type Loss } from "./losses.ts";
import { type WiderUniqueness, widerUniqueness } from "./uniqueness.ts";
import { type TighterValues, tighterAttributeValues, tighterOwnedValues } from "./value-rules.ts";

/** A rule of the new schema that data which was valid under the old one may break. */
export type Tightening =
  | { readonly kind: "no-instances"; readonly type: SchemaType }
  | { readonly kind: "no-links"; readonly type: RelationType; readonly role: RoleType; readonly edges: readonly Link[] }
  | TighterCardinality
  | WiderUniqueness
  | TighterValues;

/** What a schema change means for data. The diff's severities, the hazards and the checks all come from it. */
export interface Impact {
  readonly losses: readonly Loss[];
  readonly tightenings: readonly Tightening[];
}

export const impactOf: (pairing: Pairing) => Impact = memoise((pairing: Pairing) => {
  const populated = affectedTypes(pairing).filter(holdsData);
  const owners = flatMap(populated, (type) => {
    const successor = type.kind === "attribute" || keepsItsOwnerships(pairing, type) ? undefined : pairing.next(type);
    return successor ? [successor] : [];
  });
  return {
    losses: findLosses(pairing),
    tightenings: [...flatMap(populated, (type) => tighteningsOf(pairing, type)), ...widerUniqueness(pairing, owners)],
  };
});

function tighteningsOf(pairing: Pairing, type: SchemaType): Tightening[] {
  if (type.kind !== "attribute") return objectTightenings(pairing, type);
  const successor = pairing.next(type);
  const { independent, keepers } = keptValues(pairing, type);
  if (!successor || (!independent && keepers.length === 0)) return [];
  return holdsData(successor) ? tighterAttributeValues(type, successor) : [{ kind: "no-instances", type }];
}

function objectTightenings(pairing: Pairing, type: ObjectType): Tightening[] {
  const successor = pairing.next(type);
  if (!successor) return [];
  if (successor.abstract) return [{ kind: "no-instances", type }];
  return [
    ...tighterCardinalities(pairing, type, successor),
    ...tighterOwnedValues(pairing, type, successor),
    ...(type.kind === "relation" && !keepsItsLinks(pairing, type) ? closedRoles(pairing, type) : []),
  ];
}

/** Roles that become abstract for a relation, by annotation or by being specialised. */
function closedRoles(pairing: Pairing, type: RelationType): Tightening[] {
  const blocked = linksFrom(pairing, type).filter(({ was, now }) => now && pairing.destination(type, was)?.abstract);
  if (blocked.length === 0) return [];
  return Array.from(
    groupBy(blocked, ({ was }) => was),
    ([role, edges]) => ({ kind: "no-links", type, role, edges }),
  );
}
