import { MigrationError } from "../errors.ts";
import type { Finding, Hazard } from "../hazards/hazard.ts";
import { listHazards } from "../hazards/list-hazards.ts";
import type { Plan } from "../plan/plan.ts";
import type { LiveState } from "./live-state.ts";
import type { ApplyOptions, Database } from "./run.ts";
import { runChecks, unfitData } from "./run-checks.ts";

/** The hazards that would stop a run. */
export function blockingHazards(hazards: readonly Hazard[], allow: ApplyOptions["allow"] = []): Hazard[] {
  return allow === "all" ? [] : hazards.filter(({ name, needsAllowing }) => needsAllowing && !allow.includes(name));
}

export function refuseHazards(hazards: readonly Hazard[], allow: ApplyOptions["allow"]): void {
  const blocking = blockingHazards(hazards, allow);
  if (blocking.length === 0) return;
  const lines = blocking.flatMap(({ name, details }) => [`${name}:`, ...details.map((detail) => `- ${detail}`)]);
  throw new MigrationError("hazard-not-allowed", ["These hazards must be allowed by name first.", ...lines].join("\n"));
}

/** Counts again while the schema lock keeps writers out, as the data may have changed since the run was prepared. */
export async function passGate(
  database: Database,
  live: LiveState,
  plan: Plan,
  options: ApplyOptions,
): Promise<Finding[]> {
  const mayDelete = options.allow === "all" || options.allow?.includes("deletes-data");
  const checks = plan.checks.filter(({ kind }) => kind === "violation" || !mayDelete);
  const findings = await runChecks(database, live.schema, checks, options);
  const unfit = unfitData(findings);
  if (unfit) throw new MigrationError(unfit.code, unfit.message);
  refuseHazards(listHazards([{ plan, findings }]), options.allow);
  return findings;
}
