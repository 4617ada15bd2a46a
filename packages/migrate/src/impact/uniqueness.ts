import type { ObjectType } from "@typeloom/model";
import { groupBy } from "../collections.ts";
import { lineage, subtree } from "../compare/hierarchy.ts";
import type { Pairing } from "../compare/pairing.ts";
import { type AnyConstraint, constraintKey, constraintsOn } from "./constraints.ts";
import { type Ownership, ownershipsBy } from "./edges.ts";

/** A `@unique` or `@key` of the new schema over ownerships that no single old one covered. */
export interface WiderUniqueness {
  readonly kind: "duplicates";
  readonly constraint: AnyConstraint;
  readonly edges: readonly Ownership[];
}

const uniquenessOn = (type: ObjectType) =>
  constraintsOn(type, "owns").filter(({ annotation }) => annotation.name === "unique");

export function widerUniqueness(pairing: Pairing, successors: readonly ObjectType[]): WiderUniqueness[] {
  const constraints = [...groupBy(successors.flatMap(uniquenessOn), constraintKey).values()];
  return constraints.flatMap(([constraint]) => {
    const edges = subtree(constraint.declaredBy)
      .flatMap((owner) => pairing.previous(owner) ?? [])
      .flatMap((owner) => ownershipsBy(pairing, owner))
      .filter(({ now }) => now && lineage(now).some((above) => above === constraint.target));
    const covers = ({ declaredBy, target }: AnyConstraint) =>
      edges.every(({ owner, was }) => lineage(owner).includes(declaredBy) && lineage(was).some((a) => a === target));
    const [first] = edges;
    return !first || uniquenessOn(first.owner).some(covers) ? [] : [{ kind: "duplicates", constraint, edges }];
  });
}
