import { emptySchema, type Schema, type SourceFile } from "@typeloom/model";
import { MigrationError } from "../errors.ts";
import type { Plan, PlanOptions } from "../plan/plan.ts";
import { planMigration, planReverse } from "../plan/plan-migration.ts";
import { printScript } from "../script/print-script.ts";
import { verifyScript } from "../script/verify-script.ts";
import { replayHistory } from "./history.ts";

export interface DraftOptions extends PlanOptions {
  /** Words for the file's name. */
  readonly name: string;
  /** A migration with no steps, to write by hand. */
  readonly empty?: boolean | undefined;
}

export interface DraftedMigration {
  readonly plan: Plan;
  /** The up script and the down script, with their paths in the project. */
  readonly files: readonly SourceFile[];
}

function slugOf(name: string): string {
  const slug = (name.toLowerCase().match(/[\p{L}\p{N}_]+/gu) ?? []).join("-").slice(0, 60);
  if (slug) return slug;
  throw new MigrationError("bad-migration-name", "A migration's name needs at least one letter or digit.");
}

/** The next migration of a folder, which brings it to `schema`. Nothing when it is there already. */
export function draftMigration(
  migrations: readonly SourceFile[],
  schema: Schema,
  options: DraftOptions,
): DraftedMigration | undefined {
  const last = replayHistory(migrations).at(-1);
  const [before, spentNotes] = [last?.after ?? emptySchema, last?.spentNotes ?? []];
  const after = options.empty ? before : schema;
  const planned = planMigration(before, after, options.empty ? {} : { ...options, spentNotes });
  if (planned.steps.length === 0 && !options.empty) return undefined;

  const plan = options.empty ? { ...planned, spentNotes } : planned;
  const reverse = { ...planReverse(before, after, plan, { nativeRenames: options.nativeRenames }), spentNotes };
  const path = `migrations/${String((last?.number ?? 0) + 1).padStart(4, "0")}_${slugOf(options.name)}`;
  const up = { path: `${path}.tql`, text: printScript(plan) };
  verifyScript(before, up.text, { after, path: up.path });
  // An empty reverse would claim that whatever is written into the migration can be undone.
  return { plan, files: options.empty ? [up] : [up, { path: `${path}.down.tql`, text: printScript(reverse) }] };
}
