import { capabilitiesOf, type RoleType, type SchemaType } from "@typeloom/model";
import { memoise } from "../collections.ts";
import { droppedStructs } from "./dropped-structs.ts";
import { subtree } from "./hierarchy.ts";
import type { Pairing } from "./pairing.ts";
import { countCapabilities, nextCapability, sameAnnotations } from "./sites.ts";

export function keepsSpecialisation({ nextRole }: Pairing, role: RoleType): boolean {
  const supertype = nextRole(role)?.supertype;
  return role.supertype ? supertype !== undefined && nextRole(role.supertype) === supertype : supertype === undefined;
}

function isDeclaredAlike(pairing: Pairing, type: SchemaType): boolean {
  const successor = pairing.next(type);
  if (!successor || !sameAnnotations(type.declared, successor.declared)) return false;
  if (droppedStructs(pairing).has(type.declared.value?.label ?? "")) return false;
  if (countCapabilities(type) !== countCapabilities(successor)) return false;
  return capabilitiesOf(type.declared).every((capability) => {
    const kept = nextCapability(pairing, type, capability);
    const specialises = capability.specialises ?? kept?.specialises;
    const role = specialises && pairing.before.roles.get(`${type.label}:${capability.label}`);
    return kept !== undefined && sameAnnotations(capability, kept) && (!role || keepsSpecialisation(pairing, role));
  });
}

/**
 * The old types that are removed, or declared differently in more than names, with all their subtypes.
 * Everything after this looks only at these and their neighbours, which keeps large schemas cheap.
 */
export const unsettledTypes: (pairing: Pairing) => ReadonlySet<SchemaType> = memoise((pairing: Pairing) => {
  const unsettled = new Set<SchemaType>();
  for (const type of pairing.before.types.values()) {
    if (unsettled.has(type) || isDeclaredAlike(pairing, type)) continue;
    for (const below of subtree(type)) unsettled.add(below);
  }
  return unsettled;
});
