import type { Schema, SchemaType, SourceFile } from "@typeloom/model";
import { flatMap } from "../collections.ts";
import { type Pairing, pairSchemas } from "../compare/pairing.ts";
import { isRoleRename } from "../compare/rename-notes.ts";
import { resolveRenames } from "../compare/resolve-renames.ts";
import { unsettledTypes } from "../compare/unsettled.ts";
import { typeAnnotationChanges } from "./annotation-changes.ts";
import { withBreakage } from "./breakage.ts";
import { capabilityChanges, renamedRole } from "./capability-changes.ts";
import type { DiffOptions, SchemaDiff } from "./change.ts";
import { definitionChanges } from "./definition-changes.ts";
import type { DraftChange } from "./draft-change.ts";
import { suggestRenames } from "./suggest-renames.ts";
import { addedType, changedSupertype, changedValueType, removedType, renamedType } from "./type-changes.ts";
import { createJudge } from "./verdicts.ts";

const RULES = [changedSupertype, changedValueType, typeAnnotationChanges, capabilityChanges];

/** What differs in meaning. Order, formatting, file boundaries and spelled-out defaults are no change. */
export function diffSchemas(before: Schema, after: Schema, options: DiffOptions = {}): SchemaDiff {
  const { renames } = resolveRenames(before, after, options);
  return diffPairing(pairSchemas(before, after, renames), options.queries);
}

export function diffPairing(pairing: Pairing, queries: readonly SourceFile[] = []): SchemaDiff {
  const { before, after, renames } = pairing;
  const unsettled = unsettledTypes(pairing);
  const judge = createJudge(pairing);

  function changesTo(now: SchemaType): DraftChange[] {
    const was = pairing.previous(now);
    if (!was) return [addedType(pairing, now)];
    if (!unsettled.has(was)) return renamedType(was, now);
    const comparison = { pairing, judge, was, now };
    return [...renamedType(was, now), ...flatMap(RULES, (rule) => rule(comparison))];
  }

  const types = [...after.types.values()];
  const drafts = [
    ...flatMap(types, changesTo),
    ...renames.filter(isRoleRename).flatMap((rename) => {
      const [from, to] = [before.roles.get(rename.from), after.roles.get(rename.to)];
      return from && to ? [renamedRole(from, to)] : [];
    }),
    ...flatMap(unsettled, (type) => (pairing.next(type) ? [] : removedType(pairing, type))),
    ...definitionChanges(pairing),
  ];
  const added = types.filter((type) => !pairing.previous(type));
  return { changes: withBreakage(pairing, drafts, queries), renames, suggestions: suggestRenames(pairing, added) };
}
