import { readdir, readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import type { SourceFile } from "@typeloom/model";
import { type DecodedSource, decodeSource, LIMITS } from "@typeloom/typeql";
import { Failure } from "./failure.ts";
import type { Terminal } from "./terminal.ts";

export const STANDARD_INPUT = "-";

/** A file as text. Its `diagnostics` say why it could not be read as such, and `path` is how the user would name it. */
export interface Source extends SourceFile, DecodedSource {}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "does not exist",
  ENOTDIR: "does not exist",
  EACCES: "cannot be read: permission denied",
  EISDIR: "is a folder, and a file is needed here",
};

async function explained<Result>(path: string, work: Promise<Result>): Promise<Result> {
  try {
    return await work;
  } catch (error) {
    const reason = error instanceof Error && "code" in error ? REASONS[String(error.code)] : undefined;
    throw reason ? new Failure(`${path} ${reason}.`, 2) : error;
  }
}

export async function isFolder(path: string): Promise<boolean> {
  return path !== STANDARD_INPUT && (await explained(path, stat(path))).isDirectory();
}

/** Reads a file, or standard input for `-`, in whichever encoding it has. */
export async function readSource(path: string, terminal: Terminal): Promise<Source> {
  const isInput = path === STANDARD_INPUT;
  const name = isInput ? "<stdin>" : path;
  const { text, encoding, diagnostics } = decodeSource(isInput ? await terminal.readInput() : await readBytes(path));
  return { path: name, text, encoding, diagnostics: diagnostics.map((diagnostic) => ({ ...diagnostic, file: name })) };
}

/** A file over the limit is refused by its length, so it need not be loaded. */
async function readBytes(path: string): Promise<Uint8Array> {
  const { size } = await explained(path, stat(path));
  return size > LIMITS.bytes ? new Uint8Array(LIMITS.bytes + 1) : explained(path, readFile(path));
}

/** The TypeQL files under a folder, in order, as relative paths with `/`. Hidden folders and packages are left out. */
export async function findTypeQLFiles(folder: string): Promise<string[]> {
  const found: string[] = [];
  for (const entry of await explained(folder, readdir(folder, { withFileTypes: true }))) {
    if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
    if (entry.isDirectory()) {
      for (const path of await findTypeQLFiles(join(folder, entry.name))) found.push(`${entry.name}/${path}`);
    } else if (/\.(?:tql|typeql)$/i.test(entry.name)) found.push(entry.name);
  }
  return found.sort();
}
