import { type AttributeType, type ObjectType, sameAnnotation, satisfies, type ValueAnnotation } from "@typeloom/model";
import { compareValues, type Value } from "@typeloom/typeql";
import { flatMap } from "../collections.ts";
import type { Pairing } from "../compare/pairing.ts";
import { ownershipsBy } from "./edges.ts";

/** A value type or constraints that an attribute's values, or only one owner's, have not had to meet. */
export interface TighterValues {
  readonly kind: "values";
  readonly type: AttributeType;
  readonly successor: AttributeType;
  readonly owner?: ObjectType;
  readonly annotations: readonly ValueAnnotation[];
}

function isWithin(inner: Value | undefined, outer: Value | undefined, direction: 1 | -1): boolean {
  return !outer || (inner !== undefined && (compareValues(inner, outer) ?? Number.NaN) * direction >= 0);
}

function implies(was: ValueAnnotation, now: ValueAnnotation): boolean {
  if (was.name === "values") return was.values.every((value) => satisfies(value, now));
  if (was.name !== "range" || now.name !== "range") return sameAnnotation(was, now);
  return isWithin(was.min, now.min, 1) && isWithin(was.max, now.max, -1);
}

function unproven(was: readonly ValueAnnotation[], now: readonly ValueAnnotation[], retyped: boolean) {
  return now.filter((annotation) => retyped || !was.some((old) => implies(old, annotation)));
}

export function tighterAttributeValues(type: AttributeType, successor: AttributeType): TighterValues[] {
  const retyped = type.valueType !== successor.valueType;
  const annotations = unproven(type.valueConstraints, successor.valueConstraints, retyped);
  return retyped || annotations.length > 0 ? [{ kind: "values", type, successor, annotations }] : [];
}

export function tighterOwnedValues(pairing: Pairing, owner: ObjectType, successor: ObjectType): TighterValues[] {
  return flatMap(ownershipsBy(pairing, owner), ({ was, now }): TighterValues[] => {
    if (!now) return [];
    const ofOwner = successor.owns.get(now.label)?.valueConstraints.filter((a) => !now.valueConstraints.includes(a));
    if (!ofOwner?.length) return [];
    const old = owner.owns.get(was.label)?.valueConstraints;
    const annotations = unproven(old ?? [], ofOwner, was.valueType !== now.valueType);
    return annotations.length > 0 ? [{ kind: "values", type: was, successor: now, owner, annotations }] : [];
  });
}
