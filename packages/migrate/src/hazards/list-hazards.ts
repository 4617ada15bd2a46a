import { parseQuery, walk } from "@typeloom/typeql";
import { distinct, flatMap } from "../collections.ts";
import type { Plan, Step } from "../plan/plan.ts";
import { type Check, type Finding, HAZARD_NAMES, type Hazard, type HazardName } from "./hazard.ts";

type Assessed = Pick<Plan, "changes" | "steps" | "checks">;

/** Whether a user's own step deletes or overwrites anything. Nothing can count that beforehand. */
export function destroysData(step: Step): boolean {
  const query = step.kind === "custom" ? parseQuery(step.query).query : undefined;
  let found = false;
  if (query) {
    walk(query, ({ kind }) => {
      found ||= kind === "delete" || kind === "update";
    });
  }
  return found;
}

function detailsOf({ changes, steps, checks }: Assessed, findings?: readonly Finding[]): Record<HazardName, string[]> {
  const sentences = (kind: Check["kind"], lead: string) =>
    (findings ?? checks.map((check) => ({ check, count: undefined })))
      .filter(({ check, count }) => check.kind === kind && count !== 0)
      .map(({ check, count }) => `${lead} ${check.description}${count ? ` (${count.toLocaleString("en")})` : ""}.`);
  return {
    "deletes-data": [
      ...sentences("loss", "Deletes"),
      ...(steps.some(destroysData) ? ["A data step of your own deletes or overwrites data."] : []),
    ],
    "breaks-queries": flatMap(changes, ({ breaks }) => breaks.queries.map((path) => `${path} stops working.`)),
    "rewrites-data": flatMap(steps, ({ kind, description }) =>
      kind === "schema" || kind === "delete" ? [] : [description],
    ),
    "depends-on-data": sentences("violation", "Refused if there are"),
  };
}

/** With findings, the details carry counts, and whatever found nothing is left out. */
export function listHazards(
  migrations: readonly { readonly plan: Assessed; readonly findings?: readonly Finding[] | undefined }[],
): Hazard[] {
  const all = migrations.map(({ plan, findings }) => detailsOf(plan, findings));
  return HAZARD_NAMES.map((name) => ({
    name,
    needsAllowing: name === "deletes-data" || name === "breaks-queries",
    details: distinct(flatMap(all, (details) => details[name])),
  })).filter(({ details }) => details.length > 0);
}
