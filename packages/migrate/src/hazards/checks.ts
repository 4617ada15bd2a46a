import { flatMap, groupBy } from "../collections.ts";
import type { Pairing } from "../compare/pairing.ts";
import { impactOf, type Tightening } from "../impact/impact.ts";
import { fragileRelations } from "../impact/losses.ts";
import type { Step } from "../plan/plan.ts";
import type { DraftCheck } from "./cardinality-checks.ts";
import type { Gap } from "./defaults.ts";
import type { Check } from "./hazard.ts";
import { lossCheck } from "./loss-checks.ts";
import { sharedDefaultChecks, typesInvolved, violationChecks } from "./violation-checks.ts";

/** The values of a retyped attribute are lost when an edited script no longer converts them. */
function unconverted(pairing: Pairing, steps: readonly Step[]): Check[] {
  const converted = new Set(flatMap(steps, (step) => (step.kind === "convert" ? [step.conversion.attribute] : [])));
  return flatMap(impactOf(pairing).tightenings, (cause) => {
    if (cause.kind !== "values" || cause.owner || cause.type.valueType === cause.successor.valueType) return [];
    return converted.has(cause.successor.label) ? [] : [lossCheck(pairing, { kind: "instances", type: cause.type })];
  });
}

/** The reads that say what these steps would delete, and which data would stop them. */
export function planChecks(pairing: Pairing, steps: readonly Step[], gaps: readonly Gap[]): Check[] {
  const { losses, tightenings } = impactOf(pairing);
  const fragile = fragileRelations(pairing);
  const hasCustomSteps = steps.some(({ kind }) => kind === "custom");
  const fills = gaps.filter(({ fill }) => fill);
  const filled = new Set<Tightening>(fills.map(({ cause }) => cause));
  const backfilled = new Set(fills.map(({ cause }) => cause.type));

  const isDecisive = (cause: Tightening) =>
    !hasCustomSteps &&
    !(fragile.size > 0 && typesInvolved(cause).some((type) => type.kind === "relation" && fragile.has(type))) &&
    !(cause.kind === "too-few" && cause.bound > 1 && backfilled.has(cause.type));
  const judged = (cause: Tightening, drafts: readonly DraftCheck[]) =>
    drafts.map((draft): Check => ({ kind: "violation", decisive: isDecisive(cause), ...draft }));

  const checks = [
    ...losses.map((loss) => lossCheck(pairing, loss)),
    ...unconverted(pairing, steps),
    ...flatMap(tightenings, (cause) => (filled.has(cause) ? [] : judged(cause, violationChecks(pairing, cause)))),
    ...flatMap(fills, (gap) => judged(gap.cause, sharedDefaultChecks([gap]))),
  ];
  return Array.from(groupBy(checks, ({ description, query }) => description + query).values(), ([first]) => first);
}
