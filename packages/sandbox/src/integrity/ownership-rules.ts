import { isValueAnnotation, type Owns, satisfies, type ValueAnnotation } from "@typeloom/model";
import type { Catalog, TypeConcept, TypeFilter } from "../catalog/catalog.ts";
import { SandboxError } from "../errors.ts";
import { remember } from "../runtime/maps.ts";
import type { Ownership, TypeId } from "../store/concepts.ts";
import type { Graph } from "../store/graph.ts";
import { badValue, takenValue } from "./violations.ts";

/** A value may have one owner among `owners`, whichever of `attributes` holds it. */
export interface Uniqueness {
  readonly owner: string;
  readonly attribute: string;
  readonly owners: TypeFilter;
  readonly attributes: TypeFilter;
  readonly key: boolean;
}

/** What TypeDB checks as soon as an ownership is written. */
export interface OwnershipRules {
  readonly values: readonly ValueAnnotation[];
  readonly unique: readonly Uniqueness[];
}

const cache = new WeakMap<TypeConcept, Map<TypeId, OwnershipRules>>();

/** Nothing when the one type does not own the other. */
export function ownershipRules(catalog: Catalog, ownerId: TypeId, attributeId: TypeId): OwnershipRules | undefined {
  const owner = catalog.find(ownerId);
  const attribute = catalog.find(attributeId);
  if (!owner || !attribute || !("owns" in owner.definition)) return undefined;
  const owns = owner.definition.owns.get(attribute.definition.label);
  const known = remember(cache, owner, () => new Map());
  return owns && remember(known, attributeId, () => rulesOf(owns, catalog));
}

function rulesOf({ constraints }: Owns, catalog: Catalog): OwnershipRules {
  return {
    values: constraints.map(({ annotation }) => annotation).filter(isValueAnnotation),
    unique: constraints
      .filter(({ annotation }) => annotation.name === "unique")
      .map(({ declaredBy, target }) => ({
        owner: declaredBy.label,
        attribute: target.label,
        owners: catalog.family(declaredBy),
        attributes: catalog.family(target),
        key: declaredBy.owns.get(target.label)?.key ?? false,
      })),
  };
}

export function requireOwnershipRules(catalog: Catalog, { owner, attribute }: Ownership): OwnershipRules {
  const rules = ownershipRules(catalog, owner.typeId, attribute.typeId);
  if (rules) return rules;
  throw new SandboxError("DVL2", `'${catalog.label(owner.typeId)}' does not own '${catalog.label(attribute.typeId)}'.`);
}

export function checkOwnership(ownership: Ownership, graph: Graph, catalog: Catalog): void {
  const { owner, attribute } = ownership;
  const rules = requireOwnershipRules(catalog, ownership);
  const taken = rules.unique.find((rule) => hasRival(ownership, rule, graph));
  if (taken) throw takenValue(attribute.value, taken.owner, taken.attribute, taken.key);
  const broken = rules.values.find((annotation) => !satisfies(attribute.value, annotation));
  if (broken) throw badValue(attribute.value, broken, catalog.label(attribute.typeId), catalog.label(owner.typeId));
}

function hasRival({ owner, attribute }: Ownership, rule: Uniqueness, graph: Graph): boolean {
  for (const type of rule.attributes.list) {
    if (graph.statistics.instances(type.id) === 0) continue;
    const twin = type.id === attribute.typeId ? attribute : graph.values.find(type.id, attribute.value);
    if (!twin) continue;
    for (const ownerType of rule.owners.list) {
      for (const { target } of graph.owners.from(twin, ownerType.id)) if (target.id !== owner.id) return true;
    }
  }
  return false;
}
