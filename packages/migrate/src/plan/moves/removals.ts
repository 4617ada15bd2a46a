import type { AttributeType, CapabilityDeclaration, ObjectType, SchemaType } from "@typeloom/model";
import { flatMap } from "../../collections.ts";
import { depthOf, subtree } from "../../compare/hierarchy.ts";
import { capabilityHead } from "../../compare/meaning.ts";
import { pairCapabilities } from "../../compare/sites.ts";
import { holdsData, ownershipsOf } from "../../impact/edges.ts";
import { bulkWrite } from "../../patterns.ts";
import { code } from "../../wording.ts";
import type { Layout } from "../layout.ts";
import { type Operation, run, undefine } from "../operation.ts";

/** Removed types, and the declarations that old types give up. A type or a role takes its uses with it. */
export function removalOperations(layout: Layout): Operation[] {
  return flatMap(layout.unsettled, (type) => {
    if (!layout.next(type)) return removeType(layout, type);
    const given = flatMap(pairCapabilities(layout.pairing, type), ({ before, after }) =>
      before && !after ? giveUp(layout, type, before) : [],
    );
    return [...detach(layout, type), ...given];
  });
}

export function deleteInstances(phase: "clear" | "delete", label: string, kind: SchemaType["kind"]): Operation {
  const query = bulkWrite(`match $x isa! ${label};`, "delete $x;");
  const description = `Delete the ${kind === "attribute" ? "values" : "instances"} of ${code(label)}.`;
  // A value that has lost its last owner can no longer be matched, so values go first.
  return run(phase, { kind: "delete", description, query }, kind === "attribute" ? -1 : 1);
}

function removeType(layout: Layout, type: SchemaType): Operation[] {
  const [label, early] = [layout.label(type), layout.goesEarly(type)];
  const removal = undefine(early ? "detach" : "contract", label, 2 + 1 / (1 + depthOf(type)));
  return holdsData(type) ? [deleteInstances(early ? "clear" : "delete", label, type.kind), removal] : [removal];
}

function detach(layout: Layout, type: SchemaType): Operation[] {
  if (!type.supertype || !layout.isDetached(type)) return [];
  return [undefine("detach", `sub ${layout.label(type.supertype)} from ${layout.label(type)}`, -1)];
}

/** Whether an ownership must be gone before the new declarations arrive, and can be, as none of its data stays. */
export function ownsGoesEarly(layout: Layout, owner: ObjectType, attribute: AttributeType): boolean {
  if (!layout.isListed(attribute)) return false;
  const below = new Set(subtree(owner));
  return !ownershipsOf(layout, attribute).some((ownership) => ownership.now && below.has(ownership.owner));
}

function giveUp(layout: Layout, type: SchemaType, capability: CapabilityDeclaration): Operation[] {
  const { before, next, nextRole } = layout;
  const from = (phase: "detach" | "contract", label: string) => [
    undefine(phase, `${capabilityHead({ ...capability, label })} from ${layout.label(type)}`),
  ];
  switch (capability.kind) {
    case "sub":
    case "value":
      return [];
    case "owns": {
      const attribute = before.attributes.get(capability.label);
      if (!attribute || type.kind === "attribute") return [];
      if (capability.list || ownsGoesEarly(layout, type, attribute)) return from("detach", layout.label(attribute));
      return next(attribute) ? from("contract", layout.label(attribute)) : [];
    }
    case "plays": {
      const role = before.roles.get(capability.label);
      const successor = role && nextRole(role);
      return successor ? from("contract", successor.label) : [];
    }
    case "relates": {
      const role = before.roles.get(`${type.label}:${capability.label}`);
      return role ? from(layout.goesEarly(role) ? "detach" : "contract", role.name) : [];
    }
  }
}
