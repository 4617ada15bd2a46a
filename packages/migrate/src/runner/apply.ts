import { isTypeDBError, type Transaction } from "@typeloom/typedb";
import { fingerprint, spellingDigest } from "../compare/fingerprint.ts";
import { MigrationError } from "../errors.ts";
import type { Finding } from "../hazards/hazard.ts";
import { listHazards } from "../hazards/list-hazards.ts";
import type { Ask } from "./answers.ts";
import { passGate, refuseHazards } from "./gate.ts";
import { appendEntry } from "./ledger.ts";
import { readLiveState } from "./live-state.ts";
import { migrationDigest } from "./prepare.ts";
import type { ApplyOptions, ApplyResult, Database, LedgerEntry, PreparedMigration, PreparedRun } from "./run.ts";
import { DEFAULT_TIMEOUT_MS, describeFindings, violationsIn } from "./run-checks.ts";
import { runSteps } from "./run-steps.ts";
import { releaseAbandoned, withSchemaLock } from "./schema-lock.ts";

interface Job {
  readonly database: Database;
  readonly migration: PreparedMigration;
  /** The place in the ledger that it was prepared for. */
  readonly sequence: number;
  /** For the first migration of a run. */
  readonly schemaDigest: string | undefined;
  readonly options: ApplyOptions;
}

interface Outcome {
  readonly entry: LedgerEntry;
  readonly isNew: boolean;
}

/**
 * Carries out a prepared run. Each migration is one schema transaction with its ledger entry, so it happens
 * whole and once, or not at all. Calling this again after any failure finishes the job.
 */
export async function apply(database: Database, run: PreparedRun, options: ApplyOptions): Promise<ApplyResult> {
  if (run.format !== 1) throw new MigrationError("unknown-format", "This plan was made by a newer Typeloom.");
  const [problem] = run.problems;
  if (problem) throw new MigrationError(problem.code, problem.message);
  if (run.migrations.length === 0) return { status: "up-to-date", entries: [] };

  const { server, name } = database;
  const exists = await server.hasDatabase(name, { signal: options.signal });
  const { ledger } = exists ? await readLiveState(database, options) : { ledger: [] };
  const keyed = ledger.filter(({ key }) => key === options.key);
  const isResumed = keyed.every(({ sequence }) => sequence > run.start.sequence);
  if (keyed.length >= run.migrations.length && isResumed) return { status: "already-applied", entries: keyed };
  if (ledger.length <= run.start.sequence) {
    // Stopping before the first migration is kinder than stopping between two. What needs counting is decided later.
    refuseHazards(listHazards(run.migrations.map(({ plan, findings = [] }) => ({ plan, findings }))), options.allow);
  }
  if (!exists && run.start.sequence > 0) throw moved(name);
  if (!exists) await server.createDatabase(name, { signal: options.signal });
  await releaseAbandoned(database, options);

  const outcomes: Outcome[] = [];
  for (const [index, migration] of run.migrations.entries()) {
    const schemaDigest = index === 0 ? run.start.schemaDigest : undefined;
    outcomes.push(
      await applyOnce({ database, migration, sequence: run.start.sequence + index + 1, schemaDigest, options }),
    );
  }
  return {
    status: outcomes.some(({ isNew }) => isNew) ? "applied" : "already-applied",
    entries: outcomes.map(({ entry }) => entry),
  };
}

function moved(name: string): MigrationError {
  return new MigrationError("schema-moved", `The schema of ${name} has changed since this plan was made. Plan again.`);
}

/** After a commit with no reply, taking the lock again waits for its end, and then the ledger tells. */
async function applyOnce(job: Job): Promise<Outcome> {
  const attempt = () => withSchemaLock(job.database, job.options, (transaction) => applyLocked(job, transaction));
  try {
    return await attempt();
  } catch (error) {
    if (!isTypeDBError(error, "outcome-unknown")) throw error;
    await job.options.onProgress?.({ stage: "commit", message: "The reply to the commit was lost. Asking the ledger" });
    const { entry, isNew } = await attempt();
    return { entry, isNew: isNew || entry.key === job.options.key };
  }
}

async function applyLocked(job: Job, transaction: Transaction): Promise<Outcome> {
  const { database, migration, sequence, schemaDigest, options } = job;
  const { signal, onProgress, key, timeoutMs = DEFAULT_TIMEOUT_MS } = options;
  const { action, file, plan } = migration;
  const digest = migrationDigest(migration);

  const live = await readLiveState(database, options);
  const existing = live.ledger.find((entry) => entry.sequence === sequence);
  if (existing?.digest === digest) return { entry: existing, isNew: false };
  const isSameStart = schemaDigest
    ? spellingDigest(live.schema) === schemaDigest
    : fingerprint(live.schema) === plan.from;
  if ((live.ledger.at(-1)?.sequence ?? 0) !== sequence - 1 || !isSameStart) throw moved(database.name);

  const verb = { apply: "Applying", revert: "Undoing", adopt: "Adopting" }[action];
  await onProgress?.({
    stage: "apply",
    message: `${verb} ${file?.name ?? (action === "adopt" ? "the live schema" : "the plan")}`,
  });
  const findings = await passGate(database, live, plan, options);
  const ask: Ask = (query, queryOptions) => transaction.query(query, { ...queryOptions, signal, timeoutMs });
  const { features } = await database.server.info({ signal });
  const { from, to, spentNotes } = plan;
  const entry: LedgerEntry = {
    format: 1,
    sequence,
    action,
    key,
    ...(file && { file }),
    digest,
    from,
    to,
    spentNotes,
    appliedAt: new Date().toISOString(),
  };
  try {
    await runSteps(ask, plan.steps, { onProgress, hasGiven: features.given });
    await appendEntry(ask, entry, migration.schema);
    await onProgress?.({ stage: "commit", message: "Committing" });
    signal?.throwIfAborted();
    await transaction.commit({ timeoutMs });
  } catch (error) {
    throw explained(error, findings);
  }
  return { entry, isNew: true };
}

/** TypeDB names one offending instance at most, so the checks that could not be sure are worth adding. */
function explained(cause: unknown, findings: readonly Finding[]): unknown {
  const isRefusal = isTypeDBError(cause, "refused");
  if (!isRefusal && !(cause instanceof MigrationError && cause.code === "step-failed")) return cause;
  const suspects = violationsIn(findings);
  const lines = [
    isRefusal ? `The commit was refused, and nothing was changed.\n${cause.message}` : cause.message,
    ...(suspects.length > 0 ? ["Before the migration:", describeFindings(suspects)] : []),
  ];
  return new MigrationError(suspects.length > 0 ? "data-does-not-fit" : "step-failed", lines.join("\n"), { cause });
}
