import { valueKey } from "@typeloom/typeql";
import type { Catalog } from "../catalog/catalog.ts";
import { rulesTouchedBy } from "../integrity/cardinality.ts";
import { ownershipRules } from "../integrity/ownership-rules.ts";
import type { Budget } from "../runtime/budget.ts";
import { PAUSE, type Work } from "../runtime/stream.ts";
import type { Change, Instance } from "../store/concepts.ts";

/** What a transaction's changes rely on. As in TypeDB, reads leave no trace, so write skew is possible. */
export interface Footprint {
  readonly deleted: ReadonlySet<string>;
  /** The instances at either end of a new edge. */
  readonly required: ReadonlySet<string>;
  /** The unique values, and the limited counts of edges, that it changes. */
  readonly claimed: ReadonlySet<string>;
}

const nameOf = (instance: Instance) =>
  instance.type === "individual" ? String(instance.id) : `${instance.typeId} ${valueKey(instance.value)}`;

export function* footprintOf(changes: readonly Change[], catalog: Catalog, budget: Budget): Work<Footprint> {
  const footprint = { deleted: new Set<string>(), required: new Set<string>(), claimed: new Set<string>() };
  const created = new Set<number>();
  for (const { added, fact } of changes) {
    if (budget.tick()) yield PAUSE;
    if (fact.type === "individual" || fact.type === "attribute") {
      if (added) created.add(fact.id);
      else if (!created.has(fact.id)) footprint.deleted.add(nameOf(fact));
      continue;
    }
    if (added) {
      const ends = fact.type === "has" ? [fact.owner, fact.attribute] : [fact.relation, fact.player];
      for (const end of ends) footprint.required.add(nameOf(end));
    }
    for (const [{ id }, rules] of rulesTouchedBy(fact, catalog)) {
      if (!created.has(id)) for (const rule of rules) footprint.claimed.add(`${id} ${rule.side} ${rule.target.id}`);
    }
    if (fact.type === "has") {
      for (const rule of ownershipRules(catalog, fact.owner.typeId, fact.attribute.typeId)?.unique ?? []) {
        footprint.claimed.add(`${rule.owner} ${rule.attribute} ${valueKey(fact.attribute.value)}`);
      }
    }
  }
  return footprint;
}

function overlap(a: ReadonlySet<string>, b: ReadonlySet<string>): boolean {
  if (a.size > b.size) return overlap(b, a);
  for (const item of a) if (b.has(item)) return true;
  return false;
}

/** Why `ours` cannot be committed after `theirs`, if it cannot. */
export function findConflict(ours: Footprint, theirs: Footprint): string | undefined {
  if (overlap(ours.deleted, theirs.required)) return "uses an instance that this one deletes";
  if (overlap(ours.required, theirs.deleted)) return "deleted an instance that this one uses";
  if (overlap(ours.claimed, theirs.claimed)) return "changed the same key, unique value or limited attribute or role";
  return undefined;
}
