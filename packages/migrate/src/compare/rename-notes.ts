import { formerNames, type RoleType, type Schema } from "@typeloom/model";
import { flatMap, groupBy, memoise } from "../collections.ts";
import type { Rename } from "../diff/change.ts";
import { subtree } from "./hierarchy.ts";

export const isRoleRename = ({ to }: Rename): boolean => to.includes(":");

export const unscoped = (label: string): string => label.slice(label.indexOf(":") + 1);

export const typeNotes: (schema: Schema) => readonly Rename[] = memoise((schema: Schema) =>
  flatMap(schema.types.values(), ({ label, declared }) =>
    declared.metadata.length === 0 ? [] : formerNames(declared).map((from) => ({ from, to: label })),
  ),
);

export function notedRoles(schema: Schema): RoleType[] {
  return [...schema.roles.values()].filter(
    ({ declared }) => declared.metadata.length > 0 && formerNames(declared).length > 0,
  );
}

/** The notes whose former name is still in use. Nothing in the schemas would show that these are done. */
export function reusableNotes(schema: Schema): Rename[] {
  const roleNotes = notedRoles(schema).flatMap(({ label, relation, declared }) =>
    formerNames(declared)
      .filter((name) => subtree(relation).some(({ relates }) => relates.has(name)))
      .map((name) => ({ from: `${relation.label}:${name}`, to: label })),
  );
  return [...typeNotes(schema).filter(({ from }) => schema.types.has(from)), ...roleNotes];
}

type Names = Pick<ReadonlySet<string>, "has">;

/**
 * Notes stay in the text after their rename is done. One is stale when its former name is gone, or when both
 * its names exist before and after and no other rename frees the new one.
 */
export function activeNotes(notes: readonly Rename[], before: Names, after: Names): Rename[] {
  const possible = notes.filter(({ from, to }) => from !== to && before.has(from));
  let active = [...groupBy(possible, ({ to }) => to).values()].map(
    (rivals) => rivals.find(({ from }) => !after.has(from)) ?? rivals[0],
  );
  for (;;) {
    const claims = groupBy(active, ({ from }) => from);
    const isStale = ({ from, to }: Rename) =>
      before.has(to) && !claims.has(to) && (after.has(from) || (claims.get(from)?.length ?? 0) > 1);
    const remaining = active.filter((note) => !isStale(note));
    if (remaining.length === active.length) return active;
    active = remaining;
  }
}
