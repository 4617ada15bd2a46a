import {
  annotationCategory,
  type CapabilityDeclaration,
  capabilitiesOf,
  type Described,
  type SchemaAnnotation,
  type SchemaType,
  sameAnnotation,
} from "@typeloom/model";
import { memoiseWithin } from "../collections.ts";
import type { Pairing } from "./pairing.ts";

export interface Pair<Part> {
  readonly before: Part | undefined;
  readonly after: Part | undefined;
}

/** The same declaration in the new schema, if its type still declares it. */
export function nextCapability(
  pairing: Pairing,
  type: SchemaType,
  capability: CapabilityDeclaration,
): CapabilityDeclaration | undefined {
  const { before, next, nextRole } = pairing;
  const successor = next(type);
  if (!successor) return undefined;
  const { declared } = successor;
  switch (capability.kind) {
    case "sub":
      return type.supertype && next(type.supertype) === successor.supertype ? declared.sub : undefined;
    case "value":
      return declared.value?.label === capability.label ? declared.value : undefined;
    case "owns": {
      const attribute = before.types.get(capability.label);
      const owns = attribute && declared.owns.get(next(attribute)?.label ?? "");
      return owns?.list === capability.list ? owns : undefined;
    }
    case "plays": {
      const role = before.roles.get(capability.label);
      return role && declared.plays.get(nextRole(role)?.label ?? "");
    }
    case "relates": {
      const role = before.roles.get(`${type.label}:${capability.label}`);
      return role && nextRole(role)?.declared;
    }
  }
}

/** The declared capabilities of an old type and of its successor, matched up. */
export const pairCapabilities = memoiseWithin(
  (pairing: Pairing, type: SchemaType): readonly Pair<CapabilityDeclaration>[] => {
    const successor = pairing.next(type);
    const pairs: Pair<CapabilityDeclaration>[] = capabilitiesOf(type.declared).map((before) => ({
      before,
      after: nextCapability(pairing, type, before),
    }));
    if (!successor || pairs.filter(({ after }) => after).length === countCapabilities(successor)) return pairs;
    const kept = new Set(pairs.map(({ after }) => after));
    for (const after of capabilitiesOf(successor.declared))
      if (!kept.has(after)) pairs.push({ before: undefined, after });
    return pairs;
  },
);

export function countCapabilities({ declared: { sub, value, owns, plays, relates } }: SchemaType): number {
  return (sub ? 1 : 0) + (value ? 1 : 0) + owns.size + plays.size + relates.size;
}

const NONE: readonly SchemaAnnotation[] = [];
const annotationsOf = (site?: Described) => site?.annotations ?? NONE;

export function sameAnnotations(before?: Described, after?: Described): boolean {
  const was = annotationsOf(before);
  const now = annotationsOf(after);
  if (was.length !== now.length) return false;
  return was.length === 0 || was.every((one) => now.some((other) => sameAnnotation(one, other)));
}

function inCategoryOf(annotation: SchemaAnnotation, site?: Described): SchemaAnnotation | undefined {
  const category = annotationCategory(annotation);
  return site?.annotations.find((other) => other.name === annotation.name && annotationCategory(other) === category);
}

/** The annotations of two declarations, matched by category. */
export function pairAnnotations(was?: Described, now?: Described): Pair<SchemaAnnotation>[] {
  const pairs: Pair<SchemaAnnotation>[] = annotationsOf(was).map((before) => ({
    before,
    after: inCategoryOf(before, now),
  }));
  for (const after of annotationsOf(now)) if (!inCategoryOf(after, was)) pairs.push({ before: undefined, after });
  return pairs;
}
