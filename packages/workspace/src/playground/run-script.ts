import { z } from "zod";
import type { ProjectScope } from "../access/scopes.ts";
import { audit } from "../audit/record.ts";
import { id } from "../platform/inputs.ts";
import { execute, type Step } from "./execute.ts";
import { givenInputs } from "./given-inputs.ts";
import { givenRows } from "./given-rows.ts";
import { type Held, hold, resume } from "./held-transactions.ts";
import { recordRun } from "./history.ts";
import type { RunFailure, RunResult } from "./run-result.ts";
import { serverFailure } from "./server-failure.ts";
import { openTarget, requireWriter, type Target } from "./target.ts";
import { vetScript } from "./vet-script.ts";

export const runInput = z.object({
  environmentId: id,
  text: z.string().max(1_000_000, "That script is too long to run here. Load it as a file on the Data page."),
  given: givenInputs
    .refine(
      (rows) => JSON.stringify(rows).length <= 1_000_000,
      "Those parameters are too long. Load them as a CSV file on the Data page.",
    )
    .default([]),
  /** What becomes of a script that writes. */
  mode: z.enum(["commit", "try", "hold"]).default("commit"),
  /** Runs in this held transaction, whatever the mode. */
  heldId: id.optional(),
  waiveTypeErrors: z.boolean().default(false),
  limits: z
    .object({ answers: z.int().min(1).max(50_000), seconds: z.int().min(1).max(300) })
    .default({ answers: 10_000, seconds: 30 }),
});

export type RunInput = z.infer<typeof runInput>;
type Ending = Omit<RunResult, "elapsedMs">;

interface Run extends RunInput {
  readonly scope: ProjectScope;
  readonly target: Target;
  readonly steps: readonly Step[];
  readonly writes: boolean;
  readonly signal: AbortSignal | undefined;
}

/** Runs a script in one transaction. A fault in the script is a result, not an error. */
export async function runScript(scope: ProjectScope, input: RunInput, signal?: AbortSignal): Promise<RunResult> {
  const target = await openTarget(scope, input.environmentId);
  const stopped = (failure: RunFailure): RunResult => ({ outcome: "failed", results: [], failure, elapsedMs: 0 });
  const script = vetScript(target.schemaWithLedger, input.text, { ...input, spareLedger: true });
  if (script.failure) return stopped(script.failure);
  if (script.writes || input.heldId) requireWriter(scope, target.environment);

  const steps: Step[] = [];
  for (const [index, query] of script.queries.entries()) {
    const { rows, failure } = givenRows(query, input.given);
    if (failure) return stopped({ ...failure, query: index });
    steps.push({ query, rows });
  }

  const run = { ...input, scope, target, steps, writes: script.writes, signal };
  const held = input.heldId ? await resume(scope, target, input.heldId) : undefined;
  const startedAt = performance.now();
  const holds = held !== undefined || (script.writes && input.mode === "hold");
  const ending = holds ? await runHeld(run, held ?? (await hold(scope, target))) : await runAlone(run);
  const result = { ...ending, elapsedMs: Math.round(performance.now() - startedAt) };
  await recordRun(scope, input, result);
  return result;
}

/** A script that was not seen to write gets a read transaction, so the server would refuse it if it did. */
async function runAlone({ scope, target, steps, writes, mode, limits, signal }: Run): Promise<Ending> {
  // The server ends the transaction by itself should this process die.
  const transactionTimeoutMs = (limits.seconds + 30) * 1000;
  const transaction = await target.server.open(target.name, writes ? "write" : "read", {
    transactionTimeoutMs,
    signal,
  });
  try {
    const { results, failure } = await execute(transaction, steps, limits, signal);
    if (failure) return { outcome: "failed", results, failure };
    if (!writes || mode !== "commit") return { outcome: writes ? "rolled-back" : "read", results };

    signal?.throwIfAborted();
    const refusal = await transaction.commit().then(() => undefined, serverFailure);
    if (refusal) return { outcome: "failed", results, failure: refusal };
    await audit(scope.db, scope, "data.write", `ran a write in ${target.environment.name}`);
    return { outcome: "committed", results };
  } finally {
    await transaction.close();
  }
}

/** TypeDB closes a write transaction when one of its queries fails, so a failure ends the hold. */
async function runHeld({ scope, steps, writes, limits, signal }: Run, { id, transaction }: Held): Promise<Ending> {
  let alive = false;
  try {
    const { results, failure } = await execute(transaction, steps, limits, signal);
    alive = !failure;
    return failure ? { outcome: "lost", results, failure } : { outcome: "pending", results };
  } finally {
    const { heldTransaction } = scope.db;
    if (alive) await heldTransaction.updateMany({ where: { id }, data: { writes: { increment: Number(writes) } } });
    else await Promise.all([transaction.close(), heldTransaction.deleteMany({ where: { id } })]);
  }
}
