import { isProjectPath, type ProjectTree } from "@typeloom/model";
import { type Diagnostic, decodeSource, hasErrors, isTypeQL2, parse, upgrade } from "@typeloom/typeql";
import { unzipSync } from "fflate";
import { z } from "zod";
import { type Problem, WorkspaceError } from "../platform/errors.ts";
import { line } from "../platform/inputs.ts";
import { locate } from "../versions/check-tree.ts";
import { requireStorable, TREE_LIMITS } from "../versions/trees.ts";

/** Files arrive as bytes, since only the bytes tell their encoding. */
export const uploadsInput = z
  .array(z.object({ name: line("a file name", 200), base64: z.base64() }))
  .min(1, "Choose or paste at least one file.")
  .max(TREE_LIMITS.files);

export interface Imported {
  readonly tree: ProjectTree;
  /** What was converted or assumed. */
  readonly notes: readonly Problem[];
}

interface RawFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** Decodes uploads, unpacks zips, converts TypeQL 2.x, and files each text under schema/, data/ or queries/. */
export function importFiles(uploads: z.infer<typeof uploadsInput>): Imported {
  const files = uploads.flatMap(({ name, base64 }) => {
    const bytes = Buffer.from(base64, "base64");
    return /\.zip$/i.test(name) ? unpack({ name, bytes }) : { name, bytes };
  });

  const sources = files.map(decode);
  const legacy = sources.filter(({ text }) => isTypeQL2(text));
  const converted = [...sources.filter((source) => !legacy.includes(source)), ...convert(legacy)];

  const tree: Record<string, string> = {};
  for (const { name, text } of converted)
    tree[freePath(tree, isProjectPath(name) ? name : `${folderFor(text)}/${stemOf(name)}.tql`)] = text;
  requireStorable(tree);
  return { tree, notes: converted.flatMap(({ notes }) => notes) };
}

interface Source {
  readonly name: string;
  readonly text: string;
  readonly notes: readonly Problem[];
}

function locateIn(file: string, text: string, diagnostics: readonly Diagnostic[]): Problem[] {
  return locate(
    diagnostics.map((diagnostic) => ({ ...diagnostic, file })),
    { [file]: text },
  );
}

function decode({ name, bytes }: RawFile): Source {
  const { text, diagnostics } = decodeSource(bytes);
  const notes = locateIn(name, text, diagnostics);
  if (hasErrors(diagnostics)) throw new WorkspaceError("invalid", `${name} cannot be read.`, notes);
  if (text.trim() === "") throw new WorkspaceError("invalid", `${name} is empty.`);
  // Editors count a line break as one character, so the draft holds no carriage returns before them.
  return { name, text: text.replaceAll("\r\n", "\n"), notes };
}

/** The files become one, because a 2.x type's kind is only known from its supertypes, wherever they are. */
function convert(legacy: readonly Source[]): Source[] {
  const name = legacy[0]?.name;
  if (!name) return [];
  const joined = legacy.map(({ text }) => text).join("\n");
  const { text, diagnostics } = upgrade(joined);
  const message = `Converted from TypeQL 2.x${legacy.length > 1 ? `, with ${legacy.length} files joined into one` : ""}.`;
  const notice: Diagnostic = { code: "upgraded", severity: "warning", message, span: { start: 0, end: 0 } };
  return [
    {
      name,
      text,
      notes: [...locateIn(name, joined, [notice, ...diagnostics]), ...legacy.flatMap(({ notes }) => notes)],
    },
  ];
}

function folderFor(text: string): string {
  const pipelines = parse(text).queries.map((query) => (query.kind === "pipeline" ? query : undefined));
  if (pipelines.length === 0 || pipelines.includes(undefined)) return "schema";
  const writes = pipelines.some((query) => query?.stages.some(({ kind }) => kind === "insert" || kind === "put"));
  return writes ? "data" : "queries";
}

function stemOf(name: string): string {
  const stem = name
    .replace(/^.*[\\/]|\.[^.]*$/g, "")
    .replace(/[^\p{L}\p{N}_.-]+/gu, "-")
    .replace(/^[.-]+/, "");
  return stem.slice(0, 80) || "main";
}

function freePath(tree: ProjectTree, wanted: string): string {
  let path = wanted;
  for (let copy = 2; Object.hasOwn(tree, path); copy++) path = wanted.replace(/\.\w+$/, `-${copy}$&`);
  return path;
}

/** The project files in a zip, whether they sit at its root or in one folder. */
function unpack({ name, bytes }: RawFile): RawFile[] {
  const inProject = (path: string) => [path, path.replace(/^[^/]+\//, "")].find(isProjectPath);
  let size = 0;
  let entries: Record<string, Uint8Array>;
  try {
    entries = unzipSync(bytes, {
      filter({ name: path, originalSize }) {
        if (!inProject(path) && !/^(?!__MACOSX\/).*\.tql$/.test(path)) return false;
        size += originalSize;
        return size <= TREE_LIMITS.bytes;
      },
    });
  } catch {
    throw new WorkspaceError("invalid", `${name} is not a zip file that can be read.`);
  }
  if (size > TREE_LIMITS.bytes) throw new WorkspaceError("too-large", `${name} unpacks to more than 16 MB.`);
  const files = Object.entries(entries).map(([path, content]) => ({ name: inProject(path) ?? path, bytes: content }));
  if (files.length === 0) throw new WorkspaceError("invalid", `${name} holds no .tql files.`);
  return files;
}
