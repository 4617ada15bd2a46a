import { randomUUID } from "node:crypto";
import type { ProblemCode } from "@typeloom/migrate";
import type { ApplyResult, PreparedRun, Progress, Target } from "@typeloom/migrate/runner";
import type { SourceFile } from "@typeloom/model";
import { Failure } from "../support/failure.ts";
import { countOf } from "../support/print-diagnostics.ts";
import type { Terminal } from "../support/terminal.ts";
import { connectionOf, withDatabase } from "./connection.ts";
import { fileJournal } from "./file-journal.ts";
import { plain, renderChanges, renderHazards, renderHints, renderLosses } from "./render.ts";
import type { RunFlags } from "./run-flags.ts";

const NEXT_STEPS: Partial<Record<ProblemCode, string>> = {
  drift: "Run again with --drift adopt or --drift undo.",
  "hazard-not-allowed": "To go ahead, run again with --allow and those names.",
};

const refusal = ({ code, message }: { code: ProblemCode; message: string }) =>
  new Failure([plain(message), NEXT_STEPS[code]].filter(Boolean).join("\n"));

/** Prepares a run, shows it, and applies it unless something stands in the way. */
export async function executeRun(
  target: Target,
  flags: RunFlags,
  terminal: Terminal,
  queries: readonly SourceFile[] = [],
) {
  const [{ MigrationError }, { apply, prepare }] = await Promise.all([
    import("@typeloom/migrate"),
    import("@typeloom/migrate/runner"),
  ]);
  const { url, name } = connectionOf(flags, terminal);
  const onProgress = ({ stage, message, step }: Progress) => {
    if (!terminal.interactive && stage !== "apply" && stage !== "commit") return;
    terminal.err(terminal.colors.dim(`${step ? `  [${step.number}/${step.of}] ` : ""}${plain(message)}\n`));
  };

  await withDatabase(flags, terminal, async (database, signal) => {
    const run = await prepare(database, target, { onDrift: flags.drift, queries, signal, onProgress });
    showRun(run, terminal);
    const [problem] = run.problems;
    if (problem) throw refusal(problem);
    if (flags.dryRun) return showScripts(run, flags, terminal);

    const result = await apply(database, run, {
      key: randomUUID(),
      allow: flags.allow,
      journal: fileJournal(url, name, terminal),
      timeoutMs: flags.timeout && Math.ceil(flags.timeout * 1000),
      lockTimeoutMs: flags.lockTimeout && Math.ceil(flags.lockTimeout * 1000),
      signal,
      onProgress,
    }).catch((error: unknown) => {
      throw error instanceof MigrationError ? refusal(error) : error;
    });
    terminal.out(describeResult(name, run, result));
  });
}

function showRun({ migrations, hazards }: PreparedRun, { err, colors }: Terminal): void {
  for (const { file, plan, action } of migrations) {
    if (file && action !== "adopt") err(`${colors.bold(`${action === "revert" ? "Undo " : ""}${file.name}`)}\n`);
    err(renderChanges(plan.changes, colors));
  }
  err(renderHazards(hazards, colors));
  for (const { plan, findings = [], file } of migrations) {
    err(renderLosses(findings, colors));
    if (!file && findings.some(({ count }) => count > 0)) err(renderHints(plan, colors));
  }
}

async function showScripts({ migrations, hazards }: PreparedRun, { allow }: RunFlags, { out, err }: Terminal) {
  const { blockingHazards } = await import("@typeloom/migrate/runner");
  const scripts = migrations.filter(({ action }) => action !== "adopt");
  out(scripts.map(({ file, script }) => (file ? `# ${file.name}\n${script}` : script)).join("\n"));
  const needed = blockingHazards(hazards, allow).map(({ name }) => name);
  const outlook = needed.length > 0 ? ` A real run needs --allow ${needed.join(",")}.` : "";
  err(scripts.length > 0 ? `This was a dry run, so nothing was changed.${outlook}\n` : "There is nothing to run.\n");
}

function describeResult(database: string, { migrations }: PreparedRun, { status }: ApplyResult): string {
  if (status === "already-applied") return `Another run has just done this to ${database}.\n`;
  const done = migrations.flatMap(({ action, file, plan }) => {
    if (file) return `${{ apply: "Applied", revert: "Undid", adopt: "Adopted" }[action]} ${file.name}.\n`;
    return action === "adopt" ? [] : `Applied ${countOf(plan.changes.length, "change")} to ${database}.\n`;
  });
  const recorded = migrations.length > 0 ? " Its schema is now recorded in its ledger." : "";
  return done.join("") || `${database} is up to date.${recorded}\n`;
}
