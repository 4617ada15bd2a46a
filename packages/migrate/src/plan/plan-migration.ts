import type { Schema } from "@typeloom/model";
import { type Pairing, pairSchemas } from "../compare/pairing.ts";
import { reusableNotes } from "../compare/rename-notes.ts";
import { resolveRenames } from "../compare/resolve-renames.ts";
import { diffPairing } from "../diff/diff-schemas.ts";
import { MigrationError } from "../errors.ts";
import { findGaps, type Gap } from "../hazards/defaults.ts";
import { refuseReservedLabels } from "../reserved.ts";
import { readDataSteps } from "../script/data-steps.ts";
import { copyRenames } from "./copy-renames.ts";
import { describePlan } from "./describe-plan.ts";
import { backfillOperations } from "./moves/backfill.ts";
import { functionOperations } from "./moves/functions.ts";
import { run } from "./operation.ts";
import { type OrderedSteps, orderOperations } from "./order.ts";
import type { Plan, PlanOptions } from "./plan.ts";
import { typeOperations } from "./type-operations.ts";

/** The steps that take a populated database from one valid schema to another. Throws `MigrationError`. */
export function planMigration(before: Schema, after: Schema, options: PlanOptions = {}): Plan {
  const { renames, faults } = resolveRenames(before, after, options);
  if (faults.length > 0) throw new MigrationError("bad-rename", faults.join("\n"));
  return planPairing(pairSchemas(before, after, renames), options);
}

/** The way back from `after` to `before`, with the renames undone. See `plan.irreversible` for what stays lost. */
export function planReverse(
  before: Schema,
  after: Schema,
  plan: Pick<Plan, "renames">,
  options: Pick<PlanOptions, "nativeRenames" | "defaults"> = {},
): Plan {
  const renames = plan.renames.map(({ from, to }) => ({ from: to, to: from }));
  return planPairing(pairSchemas(after, before, renames), options);
}

function planPairing(pairing: Pairing, options: PlanOptions): Plan {
  refuseReservedLabels(pairing.after);
  const diff = diffPairing(pairing, options.queries);
  const gaps = findGaps(pairing, options.defaults ?? []);
  const ordered = planSteps(pairing, gaps, diff.changes.length > 0, options);
  return describePlan(pairing, { ...ordered, diff, gaps, spentNotes: reusableNotes(pairing.after) });
}

function planSteps(pairing: Pairing, gaps: readonly Gap[], differs: boolean, options: PlanOptions): OrderedSteps {
  const custom = (options.dataSteps ?? []).flatMap(readDataSteps).map((step) => run("custom", step));
  if (!differs) return orderOperations(custom);

  const copies = options.nativeRenames === false ? copyRenames(pairing) : { steps: [], remaining: pairing };
  const operations = [
    ...copies.steps.map((step) => run("copy-renames", step)),
    ...typeOperations(copies.remaining),
    ...custom,
  ];
  const movesData = operations.some(({ verb }) => verb === "run");
  return orderOperations([...operations, ...backfillOperations(gaps), ...functionOperations(pairing, movesData)]);
}
