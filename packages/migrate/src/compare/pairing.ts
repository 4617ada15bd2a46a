import type { Relates, RelationType, RoleType, Schema, SchemaType } from "@typeloom/model";
import { groupBy, tabulate } from "../collections.ts";
import type { Rename } from "../diff/change.ts";
import { isRoleRename, unscoped } from "./rename-notes.ts";

/** Which part of the old schema each part of the new one is. A type that changes kind is not the same type. */
export interface Pairing {
  readonly before: Schema;
  readonly after: Schema;
  readonly renames: readonly Rename[];
  next<Type extends SchemaType>(type: Type): Type | undefined;
  previous<Type extends SchemaType>(type: Type): Type | undefined;
  /** The same role, still declared by the same relation. */
  nextRole(role: RoleType): RoleType | undefined;
  previousRole(role: RoleType): RoleType | undefined;
  /** Where an old relation's links in an old role belong now. It is another role when the role has moved. */
  destination(relation: RelationType, role: RoleType): Relates | undefined;
}

export function pairSchemas(
  before: Schema,
  after: Schema,
  renames: readonly Rename[],
  { nativeRenames = true } = {},
): Pairing {
  const typeRenames = renames.filter((rename) => !isRoleRename(rename));
  const forward = new Map(typeRenames.map(({ from, to }) => [from, to]));
  const taken = new Set(typeRenames.map(({ to }) => to));
  const roleRenamesFrom = groupBy(renames.filter(isRoleRename), ({ from }) => from);
  const roleRenamesTo = groupBy(renames.filter(isRoleRename), ({ to }) => to);

  const successors = new Map<SchemaType, SchemaType>();
  const predecessors = new Map<SchemaType, SchemaType>();
  for (const type of before.types.values()) {
    const label = forward.get(type.label) ?? (taken.has(type.label) ? undefined : type.label);
    const successor = label === undefined ? undefined : after.types.get(label);
    if (successor?.kind !== type.kind) continue;
    successors.set(type, successor);
    predecessors.set(successor, type);
  }
  const next = <Type extends SchemaType>(type: Type) => successors.get(type) as Type | undefined;
  const previous = <Type extends SchemaType>(type: Type) => predecessors.get(type) as Type | undefined;

  function destination(relation: RelationType, role: RoleType): Relates | undefined {
    const successor = next(relation);
    if (!successor) return undefined;
    const renamed = roleRenamesFrom.get(role.label)?.find(({ to }) => relatesTo(successor, to));
    const relates = renamed ? relatesTo(successor, renamed.to) : successor.relates.get(role.name);
    if (!relates || relates.declared.list !== role.declared.list) return undefined;
    const isTaken = !renamed && roleRenamesTo.get(relates.role.label)?.some(({ from }) => canLink(relation, from));
    return isTaken ? undefined : relates;
  }

  const nextRole = tabulate((role: RoleType) => {
    // With no role renamed, only the relation's own declarations matter, and they are cheaper than all it inherits.
    if (roleRenamesFrom.size === 0) {
      const scope = next(role.relation)?.label;
      const namesake = after.roles.get(scope === role.relation.label ? role.label : `${scope ?? ""}:${role.name}`);
      return namesake?.declared.list === role.declared.list ? namesake : undefined;
    }
    const candidate = destination(role.relation, role)?.role;
    const isSame = candidate?.relation === next(role.relation) && (nativeRenames || candidate?.name === role.name);
    return isSame ? candidate : undefined;
  });

  function previousRole(role: RoleType): RoleType | undefined {
    const relates = previous(role.relation)?.relates;
    const names = [role.name, ...(roleRenamesTo.get(role.label) ?? []).map(({ from }) => unscoped(from))];
    return names.map((name) => relates?.get(name)?.role).find((former) => former && nextRole(former) === role);
  }

  return { before, after, renames, next, previous, nextRole, previousRole, destination };
}

function relatesTo(relation: RelationType, scopedLabel: string): Relates | undefined {
  const relates = relation.relates.get(unscoped(scopedLabel));
  return relates?.role.label === scopedLabel ? relates : undefined;
}

function canLink(relation: RelationType, scopedLabel: string): boolean {
  return relatesTo(relation, scopedLabel)?.specialised === false;
}
