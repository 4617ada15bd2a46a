import { allOf, not } from "../query/filters.ts";
import type { Filter } from "../query/nodes.ts";
import { pathsIn } from "../query/prune.ts";
import { isA } from "../schema/hierarchy.ts";
import type { RoleField } from "../schema/model.ts";

/**
 * TypeDB may answer two `links` of one relation in one block from an index, and they then never match the same
 * player in the same role. So a part that goes through a role which `linked`, or an earlier part, goes through
 * is put in a double negation: the same condition, in a block of its own.
 */
export function keepApart(filter: Filter, linked: readonly RoleField[]): Filter {
  const taken = [...linked];
  const isTaken = ({ role }: RoleField) => taken.some((other) => isA(role, other.role) || isA(other.role, role));
  return allOf(
    partsOf(filter).map((part) => {
      const roles = rolesOf(part);
      if (roles.some(isTaken)) return not(not(part));
      taken.push(...roles);
      return part;
    }),
  );
}

export function partsOf(filter: Filter): readonly Filter[] {
  return filter.kind === "and" ? filter.filters : [filter];
}

function rolesOf(filter: Filter): RoleField[] {
  if (filter.kind === "player") return [filter.role];
  return filter.kind === "compare" ? [filter.left, filter.right].flatMap(pathsIn).flatMap(({ via }) => via ?? []) : [];
}
