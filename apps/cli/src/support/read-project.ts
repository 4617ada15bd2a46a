import { existsSync } from "node:fs";
import { join } from "node:path";
import { CONFIG_PATH, LAYOUT_PATH, type ProjectTree } from "@typeloom/model";
import { startsWithPipeline } from "@typeloom/typeql";
import { Failure } from "./failure.ts";
import { findTypeQLFiles, isFolder, readSource, type Source } from "./read-source.ts";
import type { Terminal } from "./terminal.ts";

export interface Project {
  /** The project's folder, or undefined for a single file or a plain folder of files. */
  readonly root: string | undefined;
  /** By path inside the project. Loose files are placed under `schema/` or `queries/`, by what they hold. */
  readonly tree: ProjectTree;
  /** The same files, by the same keys, with the paths to show the user. */
  readonly sources: ReadonlyMap<string, Source>;
}

type Folder = "schema" | "queries" | "migrations" | "data";

const FOLDERS: readonly Folder[] = ["schema", "queries", "migrations", "data"];

/** Reads a project folder, a plain folder of TypeQL files, one file, or `-`. */
export async function readProject(path: string, terminal: Terminal): Promise<Project> {
  const sources = new Map<string, Source>();
  const addLoose = (name: string, source: Source) =>
    sources.set(`${startsWithPipeline(source.text) ? "queries" : "schema"}/${name}`, source);

  const isPlain = !existsSync(join(path, "schema")) && !existsSync(join(path, CONFIG_PATH));
  if (!(await isFolder(path))) {
    addLoose("main.tql", await readSource(path, terminal));
  } else if (isPlain) {
    const names = await findTypeQLFiles(path);
    if (names.length === 0) throw new Failure(`${path} has no schema/ folder and no .tql files.`);
    for (const name of names) addLoose(withTqlSuffix(name), await readSource(join(path, name), terminal));
  } else {
    for (const name of await projectFiles(path))
      sources.set(withTqlSuffix(name), await readSource(join(path, name), terminal));
  }
  const tree = Object.fromEntries([...sources].map(([name, { text }]) => [name, text]));
  return { root: isPlain ? undefined : path, tree, sources };
}

function withTqlSuffix(name: string): string {
  return /\.(?:tql|json)$/.test(name) ? name : `${name}.tql`;
}

async function projectFiles(root: string): Promise<string[]> {
  const exists = (name: string) => existsSync(join(root, name));
  const names = [CONFIG_PATH, LAYOUT_PATH].filter(exists);
  for (const folder of FOLDERS.filter(exists)) {
    for (const name of await findTypeQLFiles(join(root, folder))) names.push(`${folder}/${name}`);
  }
  return names;
}

export function sourcesIn({ sources }: Project, folder: Folder): Source[] {
  return [...sources].filter(([name]) => name.startsWith(`${folder}/`)).map(([, source]) => source);
}
