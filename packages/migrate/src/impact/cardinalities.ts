import { type AttributeType, findAnnotation, isSubtypeOf, type ObjectType, type RoleType } from "@typeloom/model";
import { flatMap } from "../collections.ts";
import type { Pairing } from "../compare/pairing.ts";
import { constraintsAt, constraintsOn, type Side } from "./constraints.ts";
import { type Edge, keepsItsLinks, keepsItsOwnerships, linksFrom, linksTo, ownershipsBy } from "./edges.ts";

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

const SIDES: readonly Side[] = ["owns", "plays", "relates"];

type Target = AttributeType | RoleType;

/** The edges that a cardinality on each target counts. */
function tally(edges: readonly Edge[], end: "was" | "now"): Map<Target, Edge[]> {
  const counted = new Map<Target, Edge[]>();
  for (const edge of edges) {
    for (let above: Target | undefined = edge[end]; above; above = above.supertype) {
      const known = counted.get(above);
      if (known) known.push(edge);
      else counted.set(above, [edge]);
    }
  }
  return counted;
}

const allUnder = (edges: readonly Edge[], end: "was" | "now", target: Target) =>
  edges.every((edge) => edge[end] !== undefined && isSubtypeOf<Target>(edge[end], target));

/** Whether an old maximum, no higher, counted all these edges. */
function hadMaximum(type: ObjectType, side: Side, edges: readonly Edge[], max: number): boolean {
  const [first] = edges;
  if (!first) return true;
  return constraintsAt(type, side, first.was).some(
    ({ annotation, target }) =>
      annotation.name === "card" && (annotation.max ?? Infinity) <= max && allUnder(edges, "was", target),
  );
}

/** Each old minimum, with the edges that it counted. */
function minimumsOf(type: ObjectType, side: Side, all: readonly Edge[]) {
  const counted = tally(all, "was");
  return flatMap(constraintsOn(type, side), ({ annotation, target }) =>
    annotation.name === "card" && annotation.min > 0 ? [{ min: annotation.min, edges: counted.get(target) ?? [] }] : [],
  );
}

/** `plays` has no bounds unless it is given some. */
function boundsPlays(type: ObjectType | undefined): boolean {
  for (let above = type; above; above = above.supertype) {
    for (const { annotations } of above.declared.plays.values()) if (findAnnotation(annotations, "card")) return true;
  }
  return false;
}

/** A type that is declared as it was can be tightened only through what it is connected to. */
function mayTighten(pairing: Pairing, type: ObjectType, side: Side): boolean {
  if (side === "plays") return boundsPlays(pairing.next(type));
  if (side === "relates") return type.kind === "relation" && !keepsItsLinks(pairing, type);
  return !keepsItsOwnerships(pairing, type);
}

function tighterOnSide(pairing: Pairing, type: ObjectType, successor: ObjectType, side: Side): TighterCardinality[] {
  const all = edgesOn(pairing, type, side);
  const counted = tally(all, "now");
  let minimums: ReturnType<typeof minimumsOf> | undefined;
  const tighter: TighterCardinality[] = [];
  for (const { annotation, target, declaredBy } of constraintsOn(successor, side)) {
    if (annotation.name !== "card") continue;
    const { min, max } = annotation;
    const edges = counted.get(target) ?? [];
    if (min > 0) {
      minimums ??= minimumsOf(type, side, all);
      const hadMinimum = minimums.some((old) => old.min >= min && allUnder(old.edges, "now", target));
      if (!hadMinimum) tighter.push({ kind: "too-few", bound: min, type, side, target, declaredBy, edges });
    }
    if (max !== undefined && !hadMaximum(type, side, edges, max)) {
      tighter.push({ kind: "too-many", bound: max, type, side, target, declaredBy, edges });
    }
  }
  return tighter;
}

export function tighterCardinalities(pairing: Pairing, type: ObjectType, successor: ObjectType): TighterCardinality[] {
  return flatMap(SIDES, (side) =>
    mayTighten(pairing, type, side) ? tighterOnSide(pairing, type, successor, side) : [],
  );
}
