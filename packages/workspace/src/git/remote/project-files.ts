import { isProjectPath, type ProjectTree, schemaFiles } from "@typeloom/model";
import { decodeSource } from "@typeloom/typeql";
import git, { Errors, type TreeEntry } from "isomorphic-git";
import { WorkspaceError } from "../../platform/errors.ts";
import { requireStorable } from "../../versions/trees.ts";
import type { Clone } from "./clone.ts";

const SYMLINK = "120000";
const DEEPEST = 8;

/** The blob of each project file in the commit's folder. Everything else in the repository is passed over. */
async function listFiles(clone: Clone, commit: string, folder: string): Promise<Map<string, string>> {
  const files = new Map<string, string>();
  async function visit(entries: readonly TreeEntry[], parents: readonly string[]): Promise<void> {
    for (const { path: name, type, mode, oid } of entries) {
      const path = [...parents, name].join("/");
      if (type === "blob" && mode !== SYMLINK && isProjectPath(path)) files.set(path, oid);
      if (type === "tree" && parents.length < DEEPEST && isProjectPath(`${path}/any.tql`))
        await visit((await git.readTree({ ...clone, oid })).tree, [...parents, name]);
    }
  }
  try {
    await visit((await git.readTree({ ...clone, oid: commit, filepath: folder || undefined })).tree, []);
  } catch (error) {
    if (!(error instanceof Errors.NotFoundError || error instanceof Errors.ObjectTypeError)) throw error;
  }
  return files;
}

export async function readProject(clone: Clone, commit: string, folder: string): Promise<ProjectTree> {
  const tree: Record<string, string> = {};
  for (const [path, oid] of await listFiles(clone, commit, folder)) {
    const { text, diagnostics } = decodeSource((await git.readBlob({ ...clone, oid })).blob);
    const fault = diagnostics.find(({ severity }) => severity === "error");
    if (fault) throw new WorkspaceError("invalid", `${path}: ${fault.message}`);
    tree[path] = text.replaceAll("\r\n", "\n");
    requireStorable(tree);
  }
  // An empty schema would plan the removal of everything.
  if (schemaFiles(tree).length === 0)
    throw new WorkspaceError("invalid", `The commit has no .tql file in ${folder ? `${folder}/` : ""}schema/.`);
  return tree;
}

/** Paths to blobs, where null removes a file. */
type Edits = ReadonlyMap<string, string | null>;

/** The root tree of `parent` with the folder's project files replaced by `tree`. */
export async function writeProject(
  clone: Clone,
  parent: string | null,
  folder: string,
  tree: ProjectTree,
): Promise<string | null> {
  const inFolder = (path: string) => (folder ? `${folder}/${path}` : path);
  const edits = new Map<string, string | null>();
  if (parent) for (const path of (await listFiles(clone, parent, folder)).keys()) edits.set(inFolder(path), null);
  for (const [path, text] of Object.entries(tree))
    edits.set(inFolder(path), await git.writeBlob({ ...clone, blob: Buffer.from(text) }));
  return editTree(clone, parent, edits);
}

/** Null when nothing is left in it. */
async function editTree(clone: Clone, oid: string | null, edits: Edits): Promise<string | null> {
  const entries = new Map(
    (oid ? (await git.readTree({ ...clone, oid })).tree : []).map((entry) => [entry.path, entry]),
  );
  const below = new Map<string, Map<string, string | null>>();
  for (const [path, blob] of edits) {
    const [name = "", ...rest] = path.split("/");
    if (rest.length > 0) below.set(name, (below.get(name) ?? new Map()).set(rest.join("/"), blob));
    else if (blob) entries.set(name, { path: name, type: "blob", mode: "100644", oid: blob });
    else entries.delete(name);
  }
  for (const [name, inner] of below) {
    const old = entries.get(name);
    if (old && old.type !== "tree")
      throw new WorkspaceError("invalid", `The repository has a file called ${name} where the project needs a folder.`);
    const edited = await editTree(clone, old?.oid ?? null, inner);
    if (edited) entries.set(name, { path: name, type: "tree", mode: "040000", oid: edited });
    else entries.delete(name);
  }
  return entries.size > 0 ? git.writeTree({ ...clone, tree: [...entries.values()] }) : null;
}
