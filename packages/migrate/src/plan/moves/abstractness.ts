import type { RoleType, SchemaType } from "@typeloom/model";
import { flatMap } from "../../collections.ts";
import { declaredRoles, depthOf } from "../../compare/hierarchy.ts";
import { valueTypeName } from "../../compare/meaning.ts";
import type { Layout } from "../layout.ts";
import { define, type Operation, undefine } from "../operation.ts";

/**
 * A type turns abstract last, after a data step could have moved its instances. It cannot wait when an abstract
 * subtype needs it to be abstract, or when it loses its value type.
 */
export function turnsAbstractEarly(successor: SchemaType): boolean {
  const isUntyped = successor.kind === "attribute" && valueTypeName(successor) === undefined;
  return successor.abstract && (isUntyped || hasAbstractSubtype(successor));
}

/** TypeDB wants a type or a role to be abstract before anything below it is. */
export function hasAbstractSubtype({ subtypes }: SchemaType | RoleType): boolean {
  return subtypes.some(({ abstract }) => abstract);
}

export function abstractnessOperations(layout: Layout): Operation[] {
  return flatMap(layout.unsettled, (type) => {
    const successor = layout.next(type);
    if (!successor) return [];
    const { label } = successor;
    const operations = scaffold(layout, type, successor);
    if (type.abstract && !successor.abstract) {
      operations.push(undefine("make-concrete", `@abstract from ${label}`, -depthOf(type)));
    } else if (successor.abstract && !type.abstract) {
      const phase = turnsAbstractEarly(successor) ? "make-abstract" : "tighten";
      operations.push(define(phase, { label, annotations: ["@abstract"] }, depthOf(successor)));
    }
    return operations;
  });
}

/** A concrete relation must have a role at the moment it leaves its supertype, or stops being abstract. */
function scaffold(layout: Layout, type: SchemaType, { label, abstract }: SchemaType): Operation[] {
  if (type.kind !== "relation" || !(type.abstract ? !abstract : layout.isDetached(type))) return [];
  if (declaredRoles(type).some((role) => !role.abstract && !layout.goesEarly(role))) return [];
  const capability = `relates ${layout.spare()}`;
  return [define("prepare", { label, capability }), undefine("contract", `${capability} from ${label}`)];
}
