import type { MigrationStatus } from "@typeloom/migrate";
import { withConnectionOptions, withDatabase } from "../../database/connection.ts";
import { examples, type RegisterCommand } from "../../support/command.ts";
import { Failure } from "../../support/failure.ts";
import type { Terminal } from "../../support/terminal.ts";
import { loadMigrations, projectOption } from "./project.ts";

function renderFiles(files: MigrationStatus["files"], colors: Terminal["colors"]): string {
  if (files.length === 0) return "No migrations.\n";
  const paint = { applied: colors.green, pending: colors.yellow, edited: colors.red, missing: colors.red };
  const rows = files.map(
    ({ state, name, appliedAt = "" }) => `${paint[state](state.padEnd(7))}  ${name}  ${appliedAt}`,
  );
  return rows.map((row) => `${row.trimEnd()}\n`).join("");
}

export const status: RegisterCommand = (migrate, terminal) => {
  withConnectionOptions(
    migrate.command("status").description("list the migrations that a database has run, those pending, and any drift"),
  )
    .addOption(projectOption())
    .option("--json", "print {files, ledger, drift, problems}")
    .addHelpText("after", "\nExits with 1 when there is drift, or an edited, missing or forked migration.")
    .addHelpText("after", examples("typeloom migrate status --database shop"))
    .action(async (flags) => {
      const [runner, { renderChanges }] = await Promise.all([
        import("@typeloom/migrate/runner"),
        import("../../database/render.ts"),
      ]);
      const { migrations } = await loadMigrations(flags.project, terminal);
      const found = await withDatabase(flags, terminal, (database, signal) =>
        runner.status(database, migrations, { signal }),
      );
      const drift = found.drift
        ? `\nChanged outside Typeloom:\n${renderChanges(found.drift.changes, terminal.colors)}`
        : "";
      terminal.out(
        flags.json ? `${JSON.stringify(found, null, 2)}\n` : renderFiles(found.files, terminal.colors) + drift,
      );

      const faults = found.problems.map(({ message }) => message);
      if (found.drift)
        faults.push("The schema has drifted. Run `typeloom migrate up` with --drift adopt or --drift undo.");
      if (faults.length > 0) throw new Failure(faults.join("\n"));
    });
};
