import { concreteTypes, isA, lineage } from "../schema/hierarchy.ts";
import type { AttributeField, Link, Model, RoleField } from "../schema/model.ts";
import { allOf, anyOf, has, NEVER, not } from "./filters.ts";
import type { AttributePath, Expression, Filter } from "./nodes.ts";

// TypeDB refuses a pattern that no type can satisfy, even inside a negation or a subquery, where a caller expects
// it to match nothing. So the types that each instance can have are worked out here, and such parts become `NEVER`.

export type Types = readonly Model[];

interface Pruned {
  readonly filter: Filter;
  /** The concrete types that an instance which passes may have. */
  readonly types: Types;
}

const NOTHING: Pruned = { filter: NEVER, types: [] };

export function prune(filter: Filter, types: Types): Pruned {
  const keeping = (left: Types, kept = filter): Pruned => (left.length > 0 ? { filter: kept, types: left } : NOTHING);
  switch (filter.kind) {
    case "iid":
    case "iid-after":
      return keeping(types);
    case "type":
      return keeping(types.filter((type) => (filter.exact ? type === filter.model : isA(type, filter.model))));
    case "has":
      return keeping(types.filter((type) => owns(type, filter.field)));
    case "compare": {
      const paths = [filter.left, filter.right].flatMap(pathsIn);
      return keeping(prune(allOf(paths.map((path) => has(path))), types).types);
    }
    case "not": {
      const negated = not(prune(filter.filter, types).filter);
      return negated === NEVER ? NOTHING : keeping(types, negated);
    }
    case "or": {
      const branches = filter.filters.map((branch) => prune(branch, types));
      const left = new Set(branches.flatMap((branch) => branch.types));
      return keeping([...left], anyOf(branches.map((branch) => branch.filter)));
    }
    case "and": {
      const parts = filter.filters.map((part) => prune(part, types));
      const left = types.filter((type) => parts.every((part) => part.types.includes(type)));
      const kept = allOf(parts.map((part) => part.filter));
      // What one part rules out may make something inside another impossible.
      return left.length === types.length || left.length === 0 ? keeping(left, kept) : prune(kept, left);
    }
    case "player": {
      const players = prune(filter.filter, playersIn(types, [filter.role]));
      const left = types.filter((type) => overlap(playersIn([type], [filter.role]), players.types));
      return keeping(left, { ...filter, filter: players.filter });
    }
    case "link": {
      const { link, relations } = pruneLink(filter.link, filter.filter, types);
      const players = playersIn(relations.types, link.roles);
      return keeping(
        types.filter((type) => players.includes(type)),
        { kind: "link", link, filter: relations.filter },
      );
    }
  }
}

export function mayHave(types: Types, path: AttributePath): boolean {
  return prune(has(path), types).filter !== NEVER;
}

/** The roles of a link that `players` can take, and the relations that can hold them and pass the filter. */
export function pruneLink(link: Link, filter: Filter, players: Types): { link: Link; relations: Pruned } {
  const canJoin = (relations: Types, roles: readonly RoleField[]) => overlap(playersIn(relations, roles), players);
  const relations = prune(
    filter,
    concreteTypes(link.relation).filter((relation) => canJoin([relation], link.roles)),
  );
  return { link: { ...link, roles: link.roles.filter((role) => canJoin(relations.types, [role])) }, relations };
}

/** The concrete types that these relations can hold in these roles, or in roles that specialise them. */
export function playersIn(relations: Types, roles: readonly RoleField[]): Types {
  const fields = relations.flatMap((relation) => [...relation.roles.values()]);
  const held = fields.filter((field) => roles.some(({ label }) => hasLabel(field, label)));
  return [...new Set(held.flatMap(({ accepts }) => accepts.flatMap(concreteTypes)))];
}

/** TypeQL names a role without its relation, so it is the label that counts. */
function hasLabel({ role }: RoleField, label: string): boolean {
  return lineage(role).some((each) => each.label === label);
}

function owns(type: Model, { attribute, abstract, name }: AttributeField): boolean {
  if (!abstract) return type.attributes.has(name);
  return [...type.attributes.values()].some((field) => !field.abstract && isA(field.attribute, attribute));
}

function overlap(some: Types, others: Types): boolean {
  return some.some((type) => others.includes(type));
}

export function pathsIn(expression: Expression): AttributePath[] {
  switch (expression.kind) {
    case "value":
      return [];
    case "attribute":
      return [expression.path];
    case "operation":
      return [expression.left, expression.right].flatMap(pathsIn);
    case "call":
      return expression.operands.flatMap(pathsIn);
  }
}
