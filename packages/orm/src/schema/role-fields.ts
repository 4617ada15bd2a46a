import { cardinalityOf, DEFAULT_CARD } from "./cardinality.ts";
import { family, isA, mostGeneral } from "./hierarchy.ts";
import type { Model, Role, RoleField } from "./model.ts";

/** `roles` are those that the relation declares or inherits. */
export function roleFields(relation: Model, roles: readonly Role[]): Map<string, RoleField> {
  const usable = roles.filter((role) => !role.definition.list);
  const isSpecialised = (role: Role) => usable.some(({ supertype }) => supertype === role);
  const concrete = usable.filter((role) => !role.abstract && !isSpecialised(role));
  const limits = usable.map((target) => ({ target, card: target.definition.card ?? DEFAULT_CARD }));
  const fields = new Map<string, RoleField>();
  for (const role of usable) {
    const abstract = !concrete.includes(role);
    const { min, max } = cardinalityOf(role, limits, concrete);
    const accepts = abstract ? [] : mostGeneral(role.players);
    const isReachable = (other: Role) =>
      isA(relation, other.relation) ? concrete.includes(other) : isA(other.relation, relation);
    const reachable = role.subtypes.length > 0 ? family(role).filter(isReachable) : undefined;
    fields.set(role.name, {
      name: role.name,
      label: role.label,
      doc: role.doc,
      abstract,
      min,
      max,
      role,
      specialised: isSpecialised(role),
      accepts,
      players: reachable ? mostGeneral(reachable.flatMap((other) => other.players)) : accepts,
    });
  }
  return fields;
}

/**
 * The roles of `relation` that an instance of the subtype `concrete` holds only under more special names.
 * A row read through `relation` has these too, so that it has every field that `relation` promises.
 */
export function specialisedRoles(relation: Model, concrete: Model): RoleField[] {
  return [...relation.roles.values()].filter(
    ({ name, specialised }) => !specialised && concrete.roles.get(name)?.abstract,
  );
}
