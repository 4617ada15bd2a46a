import { fingerprint } from "../compare/fingerprint.ts";
import type { Pairing } from "../compare/pairing.ts";
import type { Rename, SchemaDiff } from "../diff/change.ts";
import { planChecks } from "../hazards/checks.ts";
import { type Gap, missingDefaults, usedDefaults } from "../hazards/defaults.ts";
import { destroysData, listHazards } from "../hazards/list-hazards.ts";
import { code } from "../wording.ts";
import type { OrderedSteps } from "./order.ts";
import type { Plan } from "./plan.ts";

interface Parts extends OrderedSteps {
  readonly diff: SchemaDiff;
  readonly gaps: readonly Gap[];
  readonly spentNotes: readonly Rename[];
}

/** Completes a plan from its steps, whether the planner wrote them or a person did. */
export function describePlan(pairing: Pairing, { diff, steps, dataStepsAt, gaps, spentNotes }: Parts): Plan {
  const checks = planChecks(pairing, steps, gaps);
  return {
    format: 1,
    from: fingerprint(pairing.before),
    to: fingerprint(pairing.after),
    ...diff,
    steps,
    dataStepsAt,
    hazards: listHazards([{ plan: { changes: diff.changes, steps, checks } }]),
    checks,
    defaults: usedDefaults(gaps),
    missingDefaults: missingDefaults(gaps),
    irreversible: [
      ...checks.filter(({ kind }) => kind === "loss").map(({ description }) => description),
      ...diff.changes
        .filter(({ kind, before }) => kind === "change-value-type" && before === "value string")
        .map(({ path }) => `how the strings of ${code(path)} were spelled, such as their trailing zeros`),
      ...(steps.some(destroysData) ? ["whatever your own data steps delete or overwrite"] : []),
    ],
    spentNotes,
  };
}
