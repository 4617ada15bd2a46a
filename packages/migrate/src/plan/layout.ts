import type { AttributeType, RoleType, SchemaType } from "@typeloom/model";
import { tabulate } from "../collections.ts";
import { droppedStructs } from "../compare/dropped-structs.ts";
import { declaredRoles, lineage, rootOf, subtree } from "../compare/hierarchy.ts";
import { valueTypeName } from "../compare/meaning.ts";
import type { Pairing } from "../compare/pairing.ts";
import { keepsSpecialisation, unsettledTypes } from "../compare/unsettled.ts";
import { RESERVED_PREFIX } from "../reserved.ts";

/**
 * The decisions that the parts of a plan must agree on. Every question is about the old schema.
 *
 * What is removed stays until late, so that a user's data step can read it, unless it is in the way of
 * something else. Then it goes early.
 */
export interface Layout extends Pairing {
  readonly pairing: Pairing;
  readonly unsettled: readonly SchemaType[];
  /** The type's label once types are renamed. A removed type steps aside when its label is wanted. */
  label(type: SchemaType): string;
  /** It has another supertype, or none. */
  isMoved(type: SchemaType): boolean;
  /** It spends part of the migration with no supertype. Other moved types go straight to their new one. */
  isDetached(type: SchemaType): boolean;
  isRetyped(type: SchemaType): boolean;
  goesEarly(removed: SchemaType | RoleType): boolean;
  /** A list and a single ownership of related attributes cannot exist side by side. */
  isListed(attribute: AttributeType): boolean;
  /** A new label, for something that lives only inside the transaction. */
  spare(): string;
}

export function layOut(pairing: Pairing): Layout {
  const { after, next, previous, nextRole } = pairing;
  const unsettled = [...unsettledTypes(pairing)];
  const structs = droppedStructs(pairing);
  const usesDroppedStruct = (type: SchemaType) => type.kind === "attribute" && structs.has(type.struct?.name ?? "");

  const label = (type: SchemaType) =>
    next(type)?.label ?? (after.types.has(type.label) ? `${RESERVED_PREFIX}old-${type.label}` : type.label);

  function isMoved(type: SchemaType): boolean {
    const successor = next(type);
    if (!successor) return false;
    return type.supertype
      ? !successor.supertype || next(type.supertype) !== successor.supertype
      : !!successor.supertype;
  }

  function isRetyped(type: SchemaType): boolean {
    const successor = next(type);
    return successor !== undefined && (valueTypeName(type) !== valueTypeName(successor) || usesDroppedStruct(type));
  }

  const isRenamed = (role: RoleType) => (nextRole(role)?.name ?? role.name) !== role.name;
  const isUntouched = (role: RoleType) =>
    !isRenamed(role) && nextRole(role)?.abstract === role.abstract && keepsSpecialisation(pairing, role);

  /** Whether what its subtypes inherit is unsafe to rely on during the migration. */
  const isDisturbed = tabulate((type: SchemaType): boolean => {
    const successor = next(type);
    if (!successor) return false;
    if (isMoved(type) || isRetyped(type) || (type.abstract && !successor.abstract)) return true;
    if ([...successor.declared.owns.values()].some(({ list }) => list)) return true;
    const roles = type.kind === "relation" ? declaredRoles(type) : [];
    return roles.length !== successor.declared.relates.size || !roles.every(isUntouched);
  });

  /** While it waits to move, it must not share a uniqueness scope with types that have already arrived. */
  function movesDirectly(type: SchemaType, successor: SchemaType): boolean {
    if (type.kind === "attribute" || !successor.supertype || type.abstract !== successor.abstract) return false;
    const staying = new Set<SchemaType | undefined>(lineage(successor).map(previous));
    const hasUniqueness = ({ declared }: SchemaType) =>
      [...declared.owns.values()].some(({ annotations }) =>
        annotations.some(({ name }) => /^(key|unique)$/.test(name)),
      );
    const isUnsafe = (above: SchemaType) => isDisturbed(above) || (!staying.has(above) && hasUniqueness(above));
    if (lineage(type).slice(1).some(isUnsafe)) return false;
    return type.kind === "entity" || !subtree(type).flatMap(declaredRoles).some(isRenamed);
  }

  const isDetached = tabulate((type: SchemaType): boolean => {
    const successor = next(type);
    if (!successor || !type.supertype) return false;
    return isRetyped(type) || isRetyped(type.supertype) || (isMoved(type) && !movesDirectly(type, successor));
  });

  const gainsSubtypes = tabulate((root: SchemaType) =>
    subtree(root)
      .flatMap((type) => previous(type) ?? [])
      .some(isMoved),
  );
  const roleGoesEarly = (role: RoleType): boolean => {
    const relation = next(role.relation);
    if (!relation) return goesEarly(role.relation);
    const root = rootOf(relation);
    const isNameWanted = subtree(root).some(({ declared }) => declared.relates.has(role.name));
    return isNameWanted || gainsSubtypes(root) || subtree(rootOf(role.relation)).some(isMoved);
  };
  const goesEarly = tabulate((removed: SchemaType | RoleType): boolean => {
    if (removed.kind === "role") return !nextRole(removed) && roleGoesEarly(removed);
    return !next(removed) && (usesDroppedStruct(removed) || lineage(removed).some(isDisturbed));
  });

  const isListed = tabulate((attribute: AttributeType) =>
    [attribute, next(attribute) ?? attribute]
      .flatMap((each) => subtree(rootOf(each)))
      .some(({ label, owners }) => owners.some(({ declared }) => declared.owns.get(label)?.list)),
  );

  let spares = 0;
  const spare = () => `${RESERVED_PREFIX}spare-${++spares}`;
  return { ...pairing, pairing, unsettled, label, isMoved, isDetached, isRetyped, goesEarly, isListed, spare };
}
