import type { RoleType, SchemaType } from "@typeloom/model";
import { groupBy } from "../collections.ts";
import { visibleRoles } from "../compare/hierarchy.ts";
import { valueTypeName } from "../compare/meaning.ts";
import type { Pairing } from "../compare/pairing.ts";
import { unscoped } from "../compare/rename-notes.ts";
import { unsettledTypes } from "../compare/unsettled.ts";
import type { RenameSuggestion } from "./change.ts";

/** Past this many pairs of one kind, the change is a rewrite, and comparing them all would be slow. */
const MAX_PAIRS = 10_000;
const THRESHOLD = 0.45;

type Named = SchemaType | RoleType;

/** What a type or role is connected to, with old types under their new labels. */
function surroundings(named: Named, labelOf: (type: SchemaType) => string): Set<string> {
  if (named.kind === "role") return new Set(named.players.map(labelOf));
  const relatives = [named.supertype ?? [], named.subtypes].flat().map((type) => `relative ${labelOf(type)}`);
  if (named.kind === "attribute") return new Set([...relatives, ...named.owners.map(labelOf)]);
  return new Set([
    ...relatives,
    ...Array.from(named.owns.values(), ({ attribute }) => `owns ${labelOf(attribute)}`),
    ...Array.from(named.plays.values(), ({ role }) => `plays ${role.name}`),
    ...Array.from(named.declared.relates.keys(), (name) => `relates ${name}`),
  ]);
}

function bigrams(name: string): Set<string> {
  return new Set(Array.from({ length: name.length + 1 }, (_, index) => ` ${name} `.slice(index, index + 2)));
}

/** The Dice coefficient. */
function overlap(one: ReadonlySet<string>, other: ReadonlySet<string>): number {
  const shared = [...one].filter((item) => other.has(item)).length;
  return shared === 0 ? 0 : (2 * shared) / (one.size + other.size);
}

function bestMatches(pairing: Pairing, removed: readonly Named[], added: readonly Named[]): RenameSuggestion[] {
  const pairs = removed.length * added.length;
  if (pairs === 0 || pairs > MAX_PAIRS) return [];
  const profile = (labelOf: (type: SchemaType) => string) => (named: Named) => ({
    named,
    name: bigrams(unscoped(named.label)),
    around: surroundings(named, labelOf),
    valueType: named.kind === "role" ? undefined : valueTypeName(named),
  });
  const olds = removed.map(profile((type) => (pairing.next(type) ?? type).label));
  const news = added.map(profile(({ label }) => label));
  const scored = olds.flatMap((from) =>
    news.map((to) => {
      const [name, place] = [overlap(from.name, to.name), overlap(from.around, to.around)];
      const score = 0.6 * Math.max(name, place) + 0.4 * Math.min(name, place);
      return { from: from.named, to: to.named, score: from.valueType === to.valueType ? score : score * 0.6 };
    }),
  );

  const used = new Set<Named>();
  return scored
    .filter(({ score }) => score >= THRESHOLD)
    .sort((a, b) => b.score - a.score)
    .filter(({ from, to }) => !used.has(from) && !used.has(to) && used.add(from).add(to))
    .map(({ from, to, score }) => ({
      kind: from.kind,
      from: from.label,
      to: to.label,
      confidence: Math.round(score * 100) / 100,
      note: `# @renamed-from(${unscoped(from.label)})`,
    }));
}

/** Pairs what is removed with what is added, by how alike their names and their connections are. */
export function suggestRenames(pairing: Pairing, added: readonly SchemaType[]): RenameSuggestion[] {
  const unsettled = [...unsettledTypes(pairing)];
  const removed = unsettled.filter((type) => !pairing.next(type));
  const addedByKind = groupBy(added, ({ kind }) => kind);
  const types = [...groupBy(removed, ({ kind }) => kind)].flatMap(([kind, ofKind]) =>
    bestMatches(pairing, ofKind, addedByKind.get(kind) ?? []),
  );

  const roles = unsettled
    .filter((type) => type.kind === "relation")
    .flatMap((relation) => {
      const successor = pairing.next(relation);
      if (!successor) return [];
      const [had, has] = [[...visibleRoles(relation).values()], [...visibleRoles(successor).values()]];
      const destinations = had.map((role) => pairing.destination(relation, role));
      const gone = had.filter((_, index) => destinations[index]?.specialised !== false);
      const fresh = has.filter((role) => role.relation === successor && !destinations.some((to) => to?.role === role));
      return bestMatches(pairing, gone, fresh);
    });
  return [...types, ...roles];
}
