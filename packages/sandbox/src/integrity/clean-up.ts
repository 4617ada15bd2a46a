import type { Catalog } from "../catalog/catalog.ts";
import type { Budget } from "../runtime/budget.ts";
import { PAUSE, type Work } from "../runtime/stream.ts";
import type { Change, Instance } from "../store/concepts.ts";
import type { Draft } from "../store/draft.ts";
import type { Graph } from "../store/graph.ts";

/** An attribute that will vanish at commit. TypeDB hides it from `isa` until then. */
export function isOrphan(instance: Instance, graph: Graph, catalog: Catalog): boolean {
  const { definition } = catalog.type(instance.typeId);
  return definition.kind === "attribute" && !definition.independent && !graph.owners.hasAny(instance);
}

function isEmptyRelation(instance: Instance, graph: Graph, catalog: Catalog): boolean {
  return catalog.type(instance.typeId).definition.kind === "relation" && !graph.players.hasAny(instance);
}

/** The instance that a change may have left with no reason to exist. */
function suspectOf({ added, fact }: Change): Instance | undefined {
  if (fact.type === "has") return added ? undefined : fact.attribute;
  if (fact.type === "links") return added ? undefined : fact.relation;
  return added ? fact : undefined;
}

/** Deletes attributes without an owner and relations without a player. */
export function* cleanUp(draft: Draft, catalog: Catalog, budget: Budget): Work {
  const { graph, changes } = draft;
  // Each deletion appends to `changes`, so the loop goes on to whatever that strands in turn.
  for (const change of changes) {
    const suspect = suspectOf(change);
    if (suspect && graph.find(suspect)) {
      if (isOrphan(suspect, graph, catalog) || isEmptyRelation(suspect, graph, catalog)) draft.delete(suspect);
    }
    if (budget.tick()) yield PAUSE;
  }
}
