import type { RelationType, RoleType } from "@typeloom/model";
import { flatMap, groupBy } from "../../collections.ts";
import { lineage } from "../../compare/hierarchy.ts";
import { affectedTypes } from "../../impact/affected.ts";
import { keepsItsLinks, type Link, linksFrom } from "../../impact/edges.ts";
import { bulkWrite, isaAny } from "../../patterns.ts";
import { code, listed } from "../../wording.ts";
import type { Layout } from "../layout.ts";
import { define, move, type Operation, run, undefine } from "../operation.ts";
import { turnsAbstractEarly } from "./abstractness.ts";
import { topmost } from "./attribute-data.ts";

/** What happens to the links of relations that stay: they remain, go to another role, or are deleted. */
export function roleDataOperations(layout: Layout): Operation[] {
  return flatMap(affectedTypes(layout.pairing), (relation) => {
    if (relation.kind !== "relation") return [];
    const successor = layout.next(relation);
    if (!successor || keepsItsLinks(layout.pairing, relation)) return [];
    return flatMap(
      groupBy(linksFrom(layout.pairing, relation), ({ was }) => was),
      ([role, links]) => {
        const [kept, lost] = [links.filter(({ now }) => now), links.filter(({ now }) => !now)];
        const destination = layout.destination(relation, role);
        const mustLeave = !staysLinkable(layout, relation, role);
        const isStashed = kept.length > 0 && (mustLeave || destination?.role !== layout.nextRole(role));
        if (isStashed || mustLeave || destination?.abstract || turnsAbstractEarly(successor)) {
          const closed = destination?.abstract || successor.abstract;
          return [...unlink(layout, "clear", role.name, lost), ...(isStashed && !closed ? carry(layout, kept) : [])];
        }
        const remaining = lost.filter(({ player }) => {
          const becomes = layout.next(player);
          return becomes && !turnsAbstractEarly(becomes);
        });
        return unlink(layout, "delete", (layout.nextRole(role) ?? role).name, remaining);
      },
    );
  });
}

/** The relations from this one up to, but without, the one that declares the role. */
export function pathToRole(relation: RelationType, role: RoleType): RelationType[] {
  const line = lineage(relation);
  return line.slice(0, line.indexOf(role.relation));
}

/** Whether the relation has the role from the first step of the migration until its data is deleted. */
function staysLinkable(layout: Layout, relation: RelationType, role: RoleType): boolean {
  const path = pathToRole(relation, role);
  if (layout.goesEarly(role) || path.some(layout.isDetached)) return false;
  const successor = layout.nextRole(role);
  if (!successor) return !path.some(layout.isMoved);
  const relates = layout.next(relation)?.relates.get(successor.name);
  return relates?.role === successor && !relates.abstract;
}

function unlink(layout: Layout, phase: "clear" | "delete", role: string, links: readonly Link[]): Operation[] {
  const [first] = links;
  if (!first) return [];
  const [relation, players] = [layout.label(first.relation), links.map(({ player }) => layout.label(player))];
  const query = bulkWrite(
    `match $r isa! ${relation}, links (${role}: $x); ${isaAny("$x", players)}`,
    `delete links (${role}: $x) of $r;`,
  );
  const description = `Delete the links from ${code(relation)} to ${listed(players)} as ${code(role)}.`;
  return [run(phase, { kind: "delete", description, query })];
}

export function relinkQuery(relation: string, from: string, to: string, players: readonly string[]): string {
  return bulkWrite(
    `match $r isa! ${relation}, links (${from}: $x); ${isaAny("$x", players)}`,
    `insert $r links (${to}: $x);`,
    `delete links (${from}: $x) of $r;`,
  );
}

/** The old role and the new may never exist together, so the links wait in a spare role of the relation's own. */
function carry(layout: Layout, links: readonly Link[]): Operation[] {
  const [first] = links;
  if (!first?.now) return [];
  const [relation, spare] = [layout.label(first.relation), layout.spare()];
  const players = links.map(({ player }) => player);
  const concrete = players.filter((player) => !layout.next(player)?.abstract).map(layout.label);
  const aside = relinkQuery(relation, first.was.name, spare, players.map(layout.label));
  const back = relinkQuery(relation, spare, first.now.name, concrete);
  return [
    define("prepare", { label: relation, capability: `relates ${spare}` }),
    ...topmost(layout, players).map((player) =>
      define("prepare", { label: layout.label(player), capability: `plays ${relation}:${spare}` }),
    ),
    run("stash", move(`Set aside the ${code(first.was.name)} links of ${code(relation)}.`, aside)),
    ...(concrete.length > 0
      ? [run("unstash", move(`Move the links of ${code(relation)} into ${code(first.now.label)}.`, back))]
      : []),
    undefine("contract", `relates ${spare} from ${relation}`),
  ];
}
