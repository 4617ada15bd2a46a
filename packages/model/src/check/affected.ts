import type { Catalog } from "../schema/catalog.ts";
import { forEachMention } from "../schema/mentions.ts";

/**
 * Adds every type whose rules could read one of `labels`: their subtypes, the types that own or play those,
 * and what they name. Run it before and after a change, to cover both the old links and the new.
 */
export function addAffected(affected: Set<string>, catalog: Catalog, labels: ReadonlySet<string>): void {
  const users = new Set<string>();
  for (const label of catalog.withSubtypes(labels)) {
    users.add(label);
    for (const owner of catalog.mentioning("owns", label)) users.add(owner);
    for (const player of catalog.mentioning("scope", label)) users.add(player);
  }
  for (const label of catalog.withSubtypes(users)) {
    affected.add(label);
    // A role counts as played once it is specialised, and any relation up the hierarchy may hold it.
    for (const { specialises } of catalog.types.get(label)?.relates.values() ?? []) {
      if (specialises !== undefined)
        for (const relation of catalog.mentioning("relates", specialises)) affected.add(relation);
    }
  }
  for (const label of labels) {
    const type = catalog.types.get(label);
    if (type) forEachMention(type, (named) => affected.add(named));
  }
}
