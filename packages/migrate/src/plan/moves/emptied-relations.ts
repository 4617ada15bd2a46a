import type { ObjectType, RelationType } from "@typeloom/model";
import { holdsData } from "../../impact/edges.ts";
import { fragileRelations } from "../../impact/losses.ts";
import { bulkWrite } from "../../patterns.ts";
import { code } from "../../wording.ts";
import type { Layout } from "../layout.ts";
import { type Operation, run } from "../operation.ts";
import { turnsAbstractEarly } from "./abstractness.ts";

/** A script cannot loop, so relations that play in one another get this many passes. The runner adds any more. */
const PASSES_OVER_CYCLES = 3;

const playersOf = ({ relates }: RelationType) =>
  [...relates.values()].flatMap(({ role, abstract, declared }) => (abstract || declared.list ? [] : role.players));

/**
 * TypeDB drops a relation that has no players at commit, but only after it has refused the commit for the
 * roles that the relation lacks. So they are deleted here, players before the relations that they play in.
 */
export function emptiedRelationOperations(layout: Layout): Operation[] {
  const fragile = new Set(
    [...fragileRelations(layout.pairing)]
      .filter(holdsData)
      .flatMap((relation) => layout.next(relation) ?? [])
      .filter((relation) => !turnsAbstractEarly(relation)),
  );
  const [seen, ordered] = [new Set<RelationType>(), new Set<RelationType>()];
  let hasCycle = false;
  function visit(relation: RelationType): void {
    hasCycle ||= seen.has(relation) && !ordered.has(relation);
    if (seen.has(relation)) return;
    seen.add(relation);
    for (const player of playersOf(relation)) if (player.kind === "relation" && fragile.has(player)) visit(player);
    ordered.add(relation);
  }
  fragile.forEach(visit);
  const pass = Array.from(ordered, (relation) => deleteEmptied(layout, relation));
  return Array.from({ length: hasCycle ? PASSES_OVER_CYCLES : 1 }, () => pass).flat();
}

/** A type that turns abstract late still has its instances here, and they are what must stop the migration. */
function canHaveInstances({ previous }: Layout, type: ObjectType): boolean {
  return holdsData(type) || (previous(type)?.abstract === false && !turnsAbstractEarly(type));
}

function deleteEmptied(layout: Layout, relation: RelationType): Operation {
  const unlinked = playersOf(relation).some((player) => canHaveInstances(layout, player))
    ? " not { $r links ($player); };"
    : "";
  const query = bulkWrite(`match $r isa! ${relation.label};${unlinked}`, "delete $r;");
  const description = `Delete the instances of ${code(relation.label)} that are left with no players.`;
  return run("delete", { kind: "delete", description, query }, 2);
}
