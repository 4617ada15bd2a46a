import type { SourceFile } from "@typeloom/model";
import { groupBy } from "../collections.ts";
import { digest } from "../digest.ts";
import { MigrationError } from "../errors.ts";
import { code, listed } from "../wording.ts";

export interface MigrationFile {
  readonly number: number;
  /** As in `0001_init`. */
  readonly name: string;
  readonly checksum: string;
  readonly up: SourceFile;
  readonly down: SourceFile | undefined;
}

const FILE_NAME = /^((\d{1,15})_[^.]+)(\.down)?\.tql$/;

/** A checkout's line endings, and an editor's final newline, are not edits. */
export function checksumOf(script: string): string {
  return digest(script.replaceAll("\r\n", "\n").trim());
}

/** The migrations of a folder, in order. Throws when a name is malformed or a number is used twice. */
export function readMigrationFiles(files: readonly SourceFile[]): MigrationFile[] {
  const named = files.map((file) => {
    const [, name, number, down] = FILE_NAME.exec(file.path.split(/[\\/]/).at(-1) ?? "") ?? [];
    if (name) return { file, name, number: Number(number), isDown: down !== undefined };
    throw new MigrationError("bad-migration-name", `${file.path} must be named like 0001_add-people.tql.`);
  });
  const downs = new Map(named.filter(({ isDown }) => isDown).map(({ name, file }) => [name, file]));
  const ups = named.filter(({ isDown }) => !isDown).toSorted((a, b) => a.number - b.number);

  for (const [name, { path }] of downs) {
    if (!ups.some((up) => up.name === name)) {
      throw new MigrationError("missing-migration", `${path} undoes ${name}.tql, which is missing.`);
    }
  }
  for (const rivals of groupBy(ups, ({ number }) => number).values()) {
    if (rivals.length === 1) continue;
    const message = `The history has forked: ${listed(rivals.map(({ name }) => name))} share a number. Keep the one that databases have run, delete the other and run \`typeloom migrate new\` again.`;
    throw new MigrationError("forked-migration", message);
  }
  return ups.map(({ file, name, number }) => ({
    number,
    name,
    checksum: checksumOf(file.text),
    up: file,
    down: downs.get(name),
  }));
}

/** How many migrations there are up to and including `target`: a number, a full name, or `0` for none. */
export function countThrough(migrations: readonly MigrationFile[], target: string): number {
  if (/^0+$/.test(target)) return 0;
  const isNumber = /^\d+$/.test(target);
  const index = migrations.findIndex(({ name, number }) =>
    isNumber ? number === Number(target) : name === target.replace(/\.tql$/, ""),
  );
  if (index >= 0) return index + 1;
  throw new MigrationError(
    "unknown-migration",
    `There is no migration ${code(target)}. Give its number or its full name.`,
  );
}
