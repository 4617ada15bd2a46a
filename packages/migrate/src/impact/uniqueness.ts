import { isSubtypeOf, type ObjectType } from "@typeloom/model";
import { flatMap, groupBy } from "../collections.ts";
import { subtree } from "../compare/hierarchy.ts";
import type { Pairing } from "../compare/pairing.ts";
import { type AnyConstraint, constraintKey, constraintsAt, constraintsOn } from "./constraints.ts";
import { type Ownership, ownershipsBy } from "./edges.ts";

/** A `@unique` or `@key` of the new schema over ownerships that no single old one covered. */
export interface WiderUniqueness {
  readonly kind: "duplicates";
  readonly constraint: AnyConstraint;
  readonly edges: readonly Ownership[];
}

const uniquenessOn = (type: ObjectType) =>
  constraintsOn(type, "owns").filter(({ annotation }) => annotation.name === "unique");

function covers({ annotation, declaredBy, target }: AnyConstraint, edges: readonly Ownership[]): boolean {
  return (
    annotation.name === "unique" &&
    edges.every(({ owner, was }) => isSubtypeOf(owner, declaredBy) && isSubtypeOf<AnyConstraint["target"]>(was, target))
  );
}

export function widerUniqueness(pairing: Pairing, successors: readonly ObjectType[]): WiderUniqueness[] {
  return flatMap(
    groupBy(flatMap(successors, uniquenessOn), constraintKey).values(),
    ([constraint]): WiderUniqueness[] => {
      const edges = flatMap(subtree(constraint.declaredBy), (owner) => {
        const former = pairing.previous(owner);
        return former ? ownershipsBy(pairing, former) : [];
      }).filter(({ now }) => now && isSubtypeOf<AnyConstraint["target"]>(now, constraint.target));
      const [first] = edges;
      const isCovered = !first || constraintsAt(first.owner, "owns", first.was).some((old) => covers(old, edges));
      return isCovered ? [] : [{ kind: "duplicates", constraint, edges }];
    },
  );
}
