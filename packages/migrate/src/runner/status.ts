import type { SourceFile } from "@typeloom/model";
import type { Problem } from "../errors.ts";
import { problemOf } from "../errors.ts";
import { checkMigrations } from "../history/history.ts";
import { type MigrationFile, readMigrationFiles } from "../history/migration-files.ts";
import { appliedFiles } from "./ledger.ts";
import { inspect } from "./live-state.ts";
import type { Database, LedgerEntry, MigrationStatus, RunOptions } from "./run.ts";

/** The files that a database has run must be the first ones of the folder, unchanged. */
export function compareWithLedger(migrations: readonly MigrationFile[], ledger: readonly LedgerEntry[]): Problem[] {
  const applied = appliedFiles(ledger);
  const problems = applied.flatMap(({ name, checksum }): Problem[] => {
    const file = migrations.find((migration) => migration.name === name);
    if (file?.checksum === checksum) return [];
    if (file) {
      const message = `${name} was edited after this database ran it. Restore it, and put the change in a new migration.`;
      return [{ code: "edited-migration", message }];
    }
    const rival = migrations.find(({ number }) => number === Number.parseInt(name, 10));
    return rival
      ? [
          {
            code: "forked-migration",
            message: `The history has forked: this database ran ${name}, where the folder has ${rival.name}.`,
          },
        ]
      : [{ code: "missing-migration", message: `This database ran ${name}, which is missing from the folder.` }];
  });
  const skipped = migrations.find(({ name }, index) => index < applied.length && applied[index]?.name !== name);
  if (problems.length > 0 || !skipped) return problems;
  const message = `The history has forked: ${skipped.name} comes before migrations that this database has already run. Give it the next number.`;
  return [{ code: "forked-migration", message }];
}

/** Without `files`, only the ledger and drift are reported. */
export async function status(
  database: Database,
  files?: readonly SourceFile[],
  options: RunOptions = {},
): Promise<MigrationStatus> {
  const { ledger, drifted } = await inspect(database, options);
  const about = { ledger, ...(drifted && { drift: drifted.drift }) };
  if (!files) return { ...about, files: [], problems: [] };
  try {
    const migrations = readMigrationFiles(files);
    const applied = new Map(appliedFiles(ledger).map((file) => [file.name, file]));
    const present = migrations.map(({ name, checksum, down }) => {
      const entry = applied.get(name);
      const state = !entry ? "pending" : entry.checksum === checksum ? "applied" : "edited";
      return { name, state, reversible: down !== undefined, ...(entry && { appliedAt: entry.appliedAt }) } as const;
    });
    const missing = [...applied.values()]
      .filter(({ name }) => !present.some((file) => file.name === name))
      .map(({ name, appliedAt }) => ({ name, state: "missing", reversible: false, appliedAt }) as const);
    const problems = compareWithLedger(migrations, ledger);
    return {
      ...about,
      files: [...present, ...missing].sort((a, b) => Number.parseInt(a.name, 10) - Number.parseInt(b.name, 10)),
      problems: problems.length > 0 ? problems : checkMigrations(files),
    };
  } catch (error) {
    return { ...about, files: [], problems: [problemOf(error)] };
  }
}
