import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { SourceFile } from "@typeloom/model";
import { Failure } from "./failure.ts";

/** Lists what the last run wrote, so that the next one can replace exactly that. */
const RECORD = ".typeloom-bundle";
const RECORD_HEADER = "typeloom bundle 1";

/** Replaces an earlier bundle in `folder`, and leaves every other file there alone. */
export function writeBundle(folder: string, files: readonly SourceFile[], force: boolean): void {
  try {
    const earlier = readRecord(folder);
    // A file that is right already keeps its time, so that watchers and compilers have nothing to redo.
    const changed = files.filter(({ path, text }) => !holds(join(folder, path), text));
    const isForeign = ({ path }: SourceFile) => !earlier.has(path) && existsSync(join(folder, path));
    const foreign = force ? undefined : changed.find(isForeign);
    if (foreign) {
      throw new Failure(
        `${join(folder, foreign.path)} is not from an earlier bundle. Choose another --out, or pass --force.`,
      );
    }

    const paths = new Set(files.map(({ path }) => path));
    for (const parent of new Set([...paths].map(dirname))) mkdirSync(join(folder, parent), { recursive: true });
    for (const path of earlier) if (!paths.has(path)) rmSync(join(folder, path), { force: true });
    writeFileSync(join(folder, RECORD), `${[RECORD_HEADER, ...paths].join("\n")}\n`);
    for (const { path, text } of changed) writeFileSync(join(folder, path), text);
  } catch (error) {
    const isFileFault = error instanceof Error && "syscall" in error;
    throw isFileFault ? new Failure(`Cannot write to ${folder}: ${error.message}`) : error;
  }
}

function holds(path: string, text: string): boolean {
  return existsSync(path) && readFileSync(path, "utf8") === text;
}

function readRecord(folder: string): Set<string> {
  if (!existsSync(join(folder, RECORD))) return new Set();
  const [header, ...paths] = readFileSync(join(folder, RECORD), "utf8").split(/\r?\n/);
  // The record may have been edited, and what it lists gets deleted.
  const isInside = (path: string) => path.split("/").every((part) => /^(?!\.\.?$)[^\\:]+$/.test(part));
  return new Set(header === RECORD_HEADER ? paths.filter(isInside) : []);
}
