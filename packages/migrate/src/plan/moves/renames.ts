import { groupBy } from "../../collections.ts";
import { rootOf } from "../../compare/hierarchy.ts";
import { isRoleRename } from "../../compare/rename-notes.ts";
import type { Rename } from "../../diff/change.ts";
import type { Layout } from "../layout.ts";
import { type Operation, redefine } from "../operation.ts";

/** Single renames that never need a name which is still taken. Only a cycle goes through a spare name. */
export function sequenceRenames<Step extends Rename>(renames: readonly Step[], spare: () => string): Step[] {
  const sequence: Step[] = [];
  let waiting = [...renames];
  while (waiting.length > 0) {
    const taken = new Set(waiting.map(({ from }) => from));
    const ready = waiting.filter(({ to }) => !taken.has(to));
    waiting = waiting.filter(({ to }) => taken.has(to));
    const blocked = ready.length === 0 ? waiting.shift() : undefined;
    if (blocked) {
      const aside = spare();
      sequence.push({ ...blocked, to: aside });
      waiting.push({ ...blocked, from: aside });
    }
    sequence.push(...ready);
  }
  return sequence;
}

export function typeRenameSequence(layout: Layout): Rename[] {
  const { before, next, label } = layout;
  const renamed = layout.renames.flatMap((rename) =>
    isRoleRename(rename) ? [] : (before.types.get(rename.from) ?? []),
  );
  const displaced = layout.unsettled.filter((type) => !next(type) && label(type) !== type.label);
  return sequenceRenames(
    [...displaced, ...renamed].map((type) => ({ from: type.label, to: label(type) })).filter((r) => r.from !== r.to),
    layout.spare,
  );
}

export function renameOperations(layout: Layout): Operation[] {
  const roles = [...groupBy(layout.renames, ({ from }) => layout.before.roles.get(from)).keys()].flatMap((role) => {
    const to = role && layout.nextRole(role)?.name;
    return role && to && to !== role.name ? [{ relation: role.relation, from: role.name, to }] : [];
  });
  // Role names are unique along each line of a hierarchy.
  const roleSequence = [...groupBy(roles, ({ relation }) => rootOf(relation)).values()].flatMap((related) =>
    sequenceRenames(related, layout.spare),
  );
  return [
    ...typeRenameSequence(layout).map(({ from, to }) => redefine("rename-types", `${from} label ${to}`)),
    ...roleSequence.map(({ relation, from, to }) =>
      redefine("rename-roles", `${layout.label(relation)}:${from} label ${to}`),
    ),
  ];
}
