import type { Pairing } from "../compare/pairing.ts";
import { ownershipsOf } from "../impact/edges.ts";
import type { Loss } from "../impact/losses.ts";
import { isaAny, labelsOf, valuesQuery } from "../patterns.ts";
import { code, listed } from "../wording.ts";
import { edgePattern } from "./cardinality-checks.ts";
import type { Check } from "./hazard.ts";

export function lossCheck(pairing: Pairing, loss: Loss): Check {
  return { kind: "loss", ...describe(pairing, loss), decisive: true };
}

function describe(pairing: Pairing, loss: Loss): Pick<Check, "description" | "query"> {
  const { label } = loss.type;
  switch (loss.kind) {
    case "instances":
      return loss.type.kind === "attribute"
        ? { description: `values of ${code(label)}`, query: valuesQuery(label) }
        : { description: `instances of ${code(label)}`, query: `match $x isa! ${label};` };
    case "unowned-values": {
      const unowned = ownershipsOf(pairing, loss.type).length > 0 ? " not { $owner has $a; };" : "";
      return { description: `values of ${code(label)} that have no owner`, query: valuesQuery(label) + unowned };
    }
    case "emptied": {
      const unlinked = loss.kept.length > 0 ? ` not { ${edgePattern("relates", loss.kept)} };` : "";
      return {
        description: `instances of ${code(label)} that are left with no players`,
        query: `match $x isa! ${label};${unlinked}`,
      };
    }
    case "ownerships":
      return {
        description: `values of ${code(label)} owned by ${listed(labelsOf(loss.owners), "or")}`,
        query: `match $a isa! ${label}; $x has $a; ${isaAny("$x", labelsOf(loss.owners))}`,
      };
    case "links":
      return {
        description: `links from ${code(label)} to ${listed(labelsOf(loss.players), "or")} as ${code(loss.role.name)}`,
        query: `match $r isa! ${label}, links (${loss.role.name}: $x); ${isaAny("$x", labelsOf(loss.players))}`,
      };
  }
}
