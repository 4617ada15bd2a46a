import { emptySchema, type Schema, type SourceFile } from "@typeloom/model";
import { fingerprint } from "../compare/fingerprint.ts";
import type { Rename } from "../diff/change.ts";
import { MigrationError, type Problem, problemOf } from "../errors.ts";
import { parseScript } from "../script/parse-script.ts";
import { replay } from "../script/replay.ts";
import { refuseWrongResult } from "../script/verify-script.ts";
import { type MigrationFile, readMigrationFiles } from "./migration-files.ts";

/** A migration, with the schemas that the files before it and with it lead to. */
export interface Revision extends MigrationFile {
  readonly before: Schema;
  readonly after: Schema;
  readonly spentNotes: readonly Rename[];
}

/** Replays a folder from an empty schema, with no server. Throws `MigrationError`. */
export function replayHistory(files: readonly SourceFile[], schema?: Schema): Revision[] {
  const history: Revision[] = [];
  for (const file of readMigrationFiles(files)) {
    const last = history.at(-1);
    const before = last?.after ?? emptySchema;
    const { from, steps, spentNotes } = parseScript(file.up);
    if (from !== undefined && from !== fingerprint(before)) throw brokenChain(file, last);
    const after = replay(before, file.up, steps).schema;
    history.push({ ...file, before, after, spentNotes: from === undefined ? (last?.spentNotes ?? []) : spentNotes });
  }
  const lead = "The migrations do not lead to the schema; `typeloom migrate new` writes the rest.";
  if (schema) refuseWrongResult(lead, history.at(-1)?.after ?? emptySchema, schema);
  return history;
}

function brokenChain({ name, number }: MigrationFile, last: MigrationFile | undefined): MigrationError {
  const expected = (last?.number ?? 0) + 1;
  if (number > expected) {
    const missing = String(expected).padStart(4, "0");
    return new MigrationError("missing-migration", `Migration ${missing}, which ${name} builds on, is missing.`);
  }
  const cause = last
    ? `the one that ${last.name} leads to. Either that was edited, or the history has forked`
    : "an empty one";
  return new MigrationError(
    "forked-migration",
    `${name} was written for another schema than ${cause}. Write ${name} again.`,
  );
}

/** What is wrong with a migrations folder, as far as can be told with no database. */
export function checkMigrations(files: readonly SourceFile[], schema?: Schema): Problem[] {
  try {
    replayHistory(files, schema);
    return [];
  } catch (error) {
    return [problemOf(error)];
  }
}
