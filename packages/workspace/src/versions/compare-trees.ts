import {
  type Change,
  type ChangeSeverity,
  diffSchemas,
  type Hazard,
  MigrationError,
  planMigration,
  printScript,
} from "@typeloom/migrate";
import { type ProjectTree, queryFiles } from "@typeloom/model";
import { hasErrors } from "@typeloom/typeql";
import { checkSchemaOf } from "./check-schema.ts";

export interface Comparison {
  readonly changes: readonly Change[];
  /** The migration between the two, as far as it can be known without a database. */
  readonly plan: { readonly script: string; readonly hazards: readonly Hazard[] } | { readonly error: string };
}

export type ChangeCount = Record<ChangeSeverity, number>;

export function compareTrees(beforeTree: ProjectTree, afterTree: ProjectTree): Comparison {
  const before = checkSchemaOf(beforeTree);
  const after = checkSchemaOf(afterTree);
  const options = { queries: queryFiles(beforeTree) };
  try {
    if (hasErrors([...before.diagnostics, ...after.diagnostics])) {
      const { changes } = diffSchemas(before.schema, after.schema, options);
      return { changes, plan: { error: "A migration can only be planned between two schemas that have no errors." } };
    }
    const plan = planMigration(before.schema, after.schema, options);
    return {
      changes: plan.changes,
      plan: { script: plan.steps.length > 0 ? printScript(plan) : "", hazards: plan.hazards },
    };
  } catch (error) {
    if (error instanceof MigrationError) return { changes: [], plan: { error: error.message } };
    throw error;
  }
}

export function countChanges(changes: readonly Change[]): ChangeCount {
  const count = { safe: 0, warning: 0, breaking: 0 };
  for (const { severity } of changes) count[severity]++;
  return count;
}
