import { formerNames, type RelationType, type RoleType, type Schema } from "@typeloom/model";
import { distinct, groupBy } from "../collections.ts";
import type { DiffOptions, Rename } from "../diff/change.ts";
import { code, listed } from "../wording.ts";
import { fingerprint } from "./fingerprint.ts";
import { subtree, visibleRoles } from "./hierarchy.ts";
import { pairSchemas } from "./pairing.ts";
import { activeNotes, isRoleRename, notedRoles, reusableNotes, typeNotes } from "./rename-notes.ts";
import { unsettledTypes } from "./unsettled.ts";

export interface ResolvedRenames {
  readonly renames: readonly Rename[];
  /** About those that were left out. */
  readonly faults: readonly string[];
}

const keyOf = ({ from, to }: Rename) => `${from} ${to}`;
const kindOf = ({ types, roles }: Schema, label: string) => (label.includes(":") ? roles : types).get(label)?.kind;
const labelsOfKind = (schema: Schema, kind: string) => ({ has: (label: string) => kindOf(schema, label) === kind });

/** The renames that the options and the new schema's notes ask for. */
export function resolveRenames(before: Schema, after: Schema, options: DiffOptions): ResolvedRenames {
  const spent = new Set((options.spentNotes ?? reusableNotes(before)).map(keyOf));
  const given = options.renames ?? [];
  const isSound = (rename: Rename) => isSoundRename(before, after, rename);
  const faults = given
    .filter((rename) => !isSound(rename))
    .map(({ from, to }) => `${code(from)} cannot be renamed to ${code(to)}: each must exist, with the same kind.`);
  const [givenRoles, givenTypes] = [true, false].map((role) =>
    given.filter((rename) => isSound(rename) && isRoleRename(rename) === role),
  );

  const notes = typeNotes(after).filter((note) => isSound(note) && !spent.has(keyOf(note)));
  const active = (["entity", "relation", "attribute"] as const).flatMap((kind) =>
    activeNotes(notes, labelsOfKind(before, kind), labelsOfKind(after, kind)),
  );
  const asked = withoutRepeats([...(givenTypes ?? []), ...active]);
  const rivals = [...groupBy(asked, ({ from }) => from).values(), ...groupBy(asked, ({ to }) => to).values()].filter(
    (group) => group.length > 1,
  );
  for (const group of rivals) {
    const [from, to] = [distinct(group.map(({ from }) => from)), distinct(group.map(({ to }) => to))];
    faults.push(`${listed(from)} cannot be renamed to ${listed(to)}: a rename joins one old type to one new type.`);
  }
  const types = asked.filter((rename) => !rivals.some((group) => group.includes(rename)));
  const renames = withoutRepeats([...types, ...(givenRoles ?? []), ...roleRenames(before, after, types, spent)]);
  return { renames, faults };
}

export function isSoundRename(before: Schema, after: Schema, { from, to }: Rename): boolean {
  const kind = kindOf(before, from);
  return kind !== undefined && kind === kindOf(after, to);
}

function withoutRepeats(renames: readonly Rename[]): Rename[] {
  return [...groupBy(renames, keyOf).values()].map(([{ from, to }]) => ({ from, to }));
}

/** A note on a role speaks for each relation that has the role, as each may have had its own before. */
function roleRenames(before: Schema, after: Schema, types: readonly Rename[], spent: ReadonlySet<string>): Rename[] {
  const misplaced = typeNotes(after).filter(({ from }) => !before.types.has(from));
  const noted = [
    ...notedRoles(after).map(({ relation }) => relation),
    ...misplaced.flatMap(({ to }) => after.relations.get(to) ?? []),
  ];
  if (noted.length === 0) return [];
  const { previous } = pairSchemas(before, after, types);
  return distinct(noted.flatMap(subtree)).flatMap((relation) => {
    const former = previous(relation);
    if (!former) return [];
    const [had, has] = [visibleRoles(former), visibleRoles(relation)];
    const isSpent = ({ from, to }: Rename) => {
      const scope = had.get(to)?.relation.label;
      return spent.has(keyOf({ from: `${scope}:${from}`, to: `${scope}:${to}` }));
    };
    const notes = [...has].flatMap(([to, { declared }]) => formerNames(declared).map((from) => ({ from, to })));
    const fresh = [...notes, ...notesAboveStatement(before, relation, had)].filter((note) => !isSpent(note));
    return activeNotes(fresh, had, has).flatMap((note) => {
      const [from, to] = [had.get(note.from), has.get(note.to)];
      return from && to ? [{ from: from.label, to: to.label }] : [];
    });
  });
}

/** A note above a whole statement, as in `job relates employee;`, is the role's when it can mean nothing else. */
function notesAboveStatement(before: Schema, relation: RelationType, had: ReadonlyMap<string, RoleType>): Rename[] {
  const [to, ...others] = [...relation.declared.relates.keys()].filter((name) => !had.has(name));
  if (to === undefined || others.length > 0) return [];
  return formerNames(relation.declared)
    .filter((from) => !before.types.has(from) && !relation.relates.has(from))
    .map((from) => ({ from, to }));
}

/** A database built straight from a schema with swap notes matches it as it stands, and would not once swapped. */
export function isAlreadySwapped(before: Schema, after: Schema): boolean {
  const { renames } = resolveRenames(before, after, { spentNotes: [] });
  const isCircular =
    renames.length > 0 && renames.every(({ from, to }) => isSoundRename(before, after, { from: to, to: from }));
  if (!isCircular || fingerprint(before) !== fingerprint(after)) return false;
  return unsettledTypes(pairSchemas(before, after, renames)).size > 0;
}
