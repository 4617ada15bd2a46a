import {
  annotationCategory,
  type CapabilityDeclaration,
  capabilitiesOf,
  type Described,
  type SchemaAnnotation,
  type SchemaType,
} from "@typeloom/model";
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
      const attribute = before.attributes.get(capability.label);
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
export function pairCapabilities(pairing: Pairing, type: SchemaType): Pair<CapabilityDeclaration>[] {
  const successor = pairing.next(type);
  const pairs = capabilitiesOf(type.declared).map((before) => ({
    before,
    after: nextCapability(pairing, type, before),
  }));
  const kept = new Set(pairs.map(({ after }) => after));
  const added = successor ? capabilitiesOf(successor.declared).filter((after) => !kept.has(after)) : [];
  return [...pairs, ...added.map((after) => ({ before: undefined, after }))];
}

/** The annotations of two declarations, matched by category. */
export function pairAnnotations(before?: Described, after?: Described): Pair<SchemaAnnotation>[] {
  const index = (site?: Described) => new Map(site?.annotations.map((each) => [annotationCategory(each), each]));
  const [was, now] = [index(before), index(after)];
  return [...new Set([...was.keys(), ...now.keys()])].map((key) => ({ before: was.get(key), after: now.get(key) }));
}
