import type { AttributeType, Cardinality, ObjectType, RoleType } from "@typeloom/model";
import { lineage } from "../compare/hierarchy.ts";
import type { Pairing } from "../compare/pairing.ts";
import { constraintsOn, type Side } from "./constraints.ts";
import { type Edge, linksFrom, linksTo, ownershipsBy } from "./edges.ts";

/** A bound of the new schema that the old one did not guarantee for the instances of `type`. */
export interface TighterCardinality {
  readonly kind: "too-few" | "too-many";
  readonly type: ObjectType;
  readonly side: Side;
  /** In the new schema. */
  readonly target: AttributeType | RoleType;
  readonly declaredBy: ObjectType;
  readonly bound: number;
  /** The old edges that will count towards it. */
  readonly edges: readonly Edge[];
}

function edgesOn(pairing: Pairing, type: ObjectType, side: Side): readonly Edge[] {
  if (side === "owns") return ownershipsBy(pairing, type);
  if (side === "plays") return linksTo(pairing, type);
  return type.kind === "relation" ? linksFrom(pairing, type) : [];
}

/** Each cardinality of a type, with the edges that it counts. */
function tallies(type: ObjectType, side: Side, edges: readonly Edge[], end: "was" | "now") {
  const counted = new Map<AttributeType | RoleType, Set<Edge>>();
  for (const edge of edges) {
    const target = edge[end];
    for (const above of target ? lineage(target) : []) counted.set(above, (counted.get(above) ?? new Set()).add(edge));
  }
  return constraintsOn(type, side).flatMap(({ annotation, target, declaredBy }) => {
    if (annotation.name !== "card") return [];
    const card: Cardinality = annotation;
    return [{ card, target, declaredBy, edges: counted.get(target) ?? new Set<Edge>() }];
  });
}

function isSubset(some: ReadonlySet<Edge>, all: ReadonlySet<Edge>): boolean {
  for (const edge of some) if (!all.has(edge)) return false;
  return true;
}

/** `plays` has no bounds unless it is given some. */
function mayTighten({ next }: Pairing, type: ObjectType, side: Side): boolean {
  if (side !== "plays") return side === "owns" || type.kind === "relation";
  const declared = lineage(next(type) ?? type).flatMap(({ declared }) => [...declared.plays.values()]);
  return declared.some(({ annotations }) => annotations.some(({ name }) => name === "card"));
}

export function tighterCardinalities(pairing: Pairing, type: ObjectType, successor: ObjectType): TighterCardinality[] {
  return (["owns", "plays", "relates"] as const).flatMap((side) => {
    if (!mayTighten(pairing, type, side)) return [];
    const all = edgesOn(pairing, type, side);
    const old = tallies(type, side, all, "was");
    return tallies(successor, side, all, "now").flatMap(({ card: { min, max }, target, declaredBy, edges }) => {
      const hasMin = min === 0 || old.some((was) => was.card.min >= min && isSubset(was.edges, edges));
      const hasMax = (bound: number) =>
        edges.size === 0 || old.some((was) => (was.card.max ?? Infinity) <= bound && isSubset(edges, was.edges));
      const about = { type, side, target, declaredBy, edges: [...edges] };
      const tighter: TighterCardinality[] = hasMin ? [] : [{ kind: "too-few", bound: min, ...about }];
      return max === undefined || hasMax(max) ? tighter : [...tighter, { kind: "too-many", bound: max, ...about }];
    });
  });
}
