import type { Pairing } from "../compare/pairing.ts";
import type { TighterCardinality } from "../impact/cardinalities.ts";
import type { Side } from "../impact/constraints.ts";
import { type Edge, linksFrom } from "../impact/edges.ts";
import { anyOf } from "../patterns.ts";
import { code } from "../wording.ts";
import type { Check } from "./hazard.ts";

export type DraftCheck = Omit<Check, "kind" | "decisive">;

/** One answer for each of the edges of `$x`. */
export function edgePattern(side: Side, edges: readonly Edge[], suffix = ""): string {
  const [role, other] = [`$role${suffix}`, `$other${suffix}`];
  const branches = edges.map((edge) => {
    if (edge.kind === "ownership") return `${other} isa! ${edge.was.label};`;
    return `${role} label ${edge.was.label}; ${other} isa! ${(side === "plays" ? edge.relation : edge.player).label};`;
  });
  const edge = {
    owns: `$x has ${other};`,
    relates: `$x links (${role}: ${other});`,
    plays: `${other} links (${role}: $x);`,
  };
  return `${edge[side]} ${anyOf(branches)}`;
}

/** The instances `$x` that will have none of the edges. */
export function lackingPattern({ type, side, edges }: TighterCardinality): string {
  return `$x isa! ${type.label};${edges.length > 0 ? ` not { ${edgePattern(side, edges)} };` : ""}`;
}

/** A relation that loses all its players vanishes, and so breaks no rule. Nothing means that all of them do. */
function survivorsPattern(pairing: Pairing, { type }: TighterCardinality): string | undefined {
  const links = type.kind === "relation" ? linksFrom(pairing, type) : [];
  const kept = links.filter(({ now }) => now);
  if (kept.length === links.length) return "";
  return kept.length > 0 ? ` ${edgePattern("relates", kept, "-kept")}` : undefined;
}

export function cardinalityChecks(pairing: Pairing, cause: TighterCardinality): DraftCheck[] {
  const { type, side, target, bound, edges } = cause;
  const what = {
    owns: code(target.label),
    relates: `player of ${code(target.label)}`,
    plays: `link as ${code(target.label)}`,
  }[side];
  const about = (amount: string) => `instances of ${code(type.label)} with ${amount} ${what}`;
  const counted = `match $x isa! ${type.label}; ${edgePattern(side, edges)} reduce $n = count groupby $x;`;
  if (cause.kind === "too-many") {
    const advice = "Remove the extra ones, or widen the cardinality.";
    return [{ description: about(`more than ${bound}`), advice, query: `${counted} match $n > ${bound};` }];
  }

  const survivors = survivorsPattern(pairing, cause);
  if (survivors === undefined) return [];
  const advice =
    side === "owns" && bound === 1
      ? "Write `# @default(…)` above the `owns`, or fill it with a data step."
      : "Add the missing ones with a data step, or widen the cardinality.";
  const once = survivors && " reduce $links = count groupby $x;";
  const none = { description: about("no"), advice, query: `match ${lackingPattern(cause)}${survivors}${once}` };
  if (bound === 1 || edges.length === 0) return [none];
  return [
    none,
    { description: about(`some, but fewer than ${bound},`), advice, query: `${counted} match $n < ${bound};` },
  ];
}
