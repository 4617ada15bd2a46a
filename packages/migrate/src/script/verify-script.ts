import type { Schema, SourceFile } from "@typeloom/model";
import { fingerprint } from "../compare/fingerprint.ts";
import { pairSchemas } from "../compare/pairing.ts";
import { reusableNotes, unscoped } from "../compare/rename-notes.ts";
import { isSoundRename } from "../compare/resolve-renames.ts";
import { diffPairing } from "../diff/diff-schemas.ts";
import { summarise } from "../diff/summarise.ts";
import { MigrationError } from "../errors.ts";
import { findGaps } from "../hazards/defaults.ts";
import { describePlan } from "../plan/describe-plan.ts";
import type { Plan } from "../plan/plan.ts";
import { parseScript } from "./parse-script.ts";
import { replay } from "./replay.ts";

export interface VerifyOptions {
  /** The schema that the script must lead to. */
  readonly after?: Schema | undefined;
  readonly queries?: readonly SourceFile[] | undefined;
  /** How messages name the script. */
  readonly path?: string | undefined;
}

export interface VerifiedScript {
  readonly plan: Plan;
  /** The schema that it leads to. */
  readonly schema: Schema;
}

/**
 * Reads a script that a person may have written or edited. Its changes, hazards and checks are worked out again
 * from what its queries do. Throws `MigrationError`.
 */
export function verifyScript(before: Schema, text: string, options: VerifyOptions = {}): VerifiedScript {
  const { after, queries, path = "script" } = options;
  const parsed = parseScript({ path, text });
  const { schema, renames: replayed } = replay(before, { path, text }, parsed.steps);
  if (after) refuseWrongResult(`${path} does not lead to the schema.`, schema, after);

  const relabelled = replayed.filter(({ from, to }) => unscoped(from) !== unscoped(to));
  const unlisted = relabelled.filter(
    (one) => !parsed.renames.some(({ from, to }) => from === one.from || to === one.to),
  );
  const renames = [...parsed.renames, ...unlisted].filter((rename) => isSoundRename(before, schema, rename));
  const pairing = pairSchemas(before, schema, renames);
  const steps = parsed.steps.map(({ step }) => step);
  const firstLate = steps.findIndex(({ kind }) => kind === "custom");
  const plan = describePlan(pairing, {
    diff: diffPairing(pairing, queries),
    steps,
    dataStepsAt: firstLate < 0 ? steps.length : firstLate,
    gaps: findGaps(pairing, steps.some(({ kind }) => kind === "backfill") ? parsed.defaults : []),
    spentNotes: after ? reusableNotes(after) : parsed.spentNotes,
  });
  return { plan, schema };
}

export function refuseWrongResult(lead: string, reached: Schema, wanted: Schema): void {
  if (fingerprint(reached) === fingerprint(wanted)) return;
  const { changes } = diffPairing(pairSchemas(reached, wanted, []));
  throw new MigrationError("wrong-result", `${lead} Still to do:\n${summarise(changes)}`);
}
