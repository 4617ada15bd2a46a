import { chmod, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { format } from "@typeloom/typeql";
import { examples, type RegisterCommand } from "../support/command.ts";
import { Failure } from "../support/failure.ts";
import { countOf, renderDiagnostics } from "../support/print-diagnostics.ts";
import { findTypeQLFiles, isFolder, readSource, STANDARD_INPUT } from "../support/read-source.ts";
import type { Terminal } from "../support/terminal.ts";

type Outcome = "unchanged" | "changed" | "faulty";

export const fmt: RegisterCommand = (program, terminal) => {
  program
    .command("fmt")
    .description("format TypeQL files in place, keeping their comments")
    .argument("<paths...>", "files or folders; - formats standard input to standard output")
    .option("--check", "change nothing, list the files that would change, and exit with 1 if there are any")
    .addHelpText("after", examples("typeloom fmt .", "typeloom fmt schema --check", "typeloom fmt - < schema.tql"))
    .action(async (paths, { check = false }) => {
      const outcomes: Outcome[] = [];
      const files = (await Promise.all(paths.map(filesAt))).flat();
      for (const file of files) outcomes.push(await formatFile(file, check, terminal));
      const count = (wanted: Outcome) => outcomes.filter((outcome) => outcome === wanted).length;
      if (count("faulty") > 0) throw new Failure(`${countOf(count("faulty"), "file")} could not be formatted.`);
      if (check && count("changed") > 0) throw new Failure(`${countOf(count("changed"), "file")} would change.`);
    });
};

/** A folder's migrations are left alone: a database's ledger holds the checksum of each one that it has run. */
async function filesAt(path: string): Promise<string[]> {
  if (!(await isFolder(path))) return [path];
  const names = await findTypeQLFiles(path);
  if (names.length === 0) throw new Failure(`${path} has no .tql files.`);
  return names.filter((name) => !name.split("/").includes("migrations")).map((name) => join(path, name));
}

async function formatFile(path: string, check: boolean, terminal: Terminal): Promise<Outcome> {
  const source = await readSource(path, terminal);
  const { text, diagnostics } = format(source.text);
  const errors = [...source.diagnostics, ...diagnostics.map((diagnostic) => ({ ...diagnostic, file: source.path }))];
  if (errors.length > 0) {
    terminal.err(renderDiagnostics(errors, [source], terminal.colors));
    return "faulty";
  }
  const isChanged = text !== source.text;
  if (path === STANDARD_INPUT && !check) terminal.out(text);
  else if (isChanged) {
    if (!check) await replaceFile(path, text);
    if (!check && source.encoding !== "utf-8") terminal.err(`${path} was ${source.encoding}, and is now utf-8.\n`);
    terminal.out(`${source.path}\n`);
  }
  return isChanged ? "changed" : "unchanged";
}

/** Writes beside the file and renames, so that a full disk or a crash cannot leave half a schema. */
async function replaceFile(path: string, text: string): Promise<void> {
  const target = await realpath(path);
  const spare = `${target}.${process.pid}.tmp`;
  try {
    await writeFile(spare, text);
    await chmod(spare, (await stat(target)).mode);
    await rename(spare, target);
  } catch (error) {
    await rm(spare, { force: true });
    throw new Failure(
      `${path} could not be written, and is as it was. ${error instanceof Error ? error.message : error}`,
    );
  }
}
