import type { Queryable, Version } from "@typeloom/db";
import { isProjectPath, type ProjectTree } from "@typeloom/model";
import { WorkspaceError } from "../platform/errors.ts";
import { fromJson } from "../platform/json.ts";
import { sha256 } from "../platform/secrets.ts";

export const TREE_LIMITS = { files: 2_000, bytes: 16 * 1024 * 1024 };

/** Path to the hash of its text. */
export type Manifest = Readonly<Record<string, string>>;

export function manifestOf(tree: ProjectTree): Manifest {
  const entries = Object.entries(tree).sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([path, text]) => [path, sha256(text)]));
}

export function hashTree(tree: ProjectTree): string {
  return sha256(JSON.stringify(manifestOf(tree)));
}

export function requireStorable(tree: ProjectTree): void {
  const files = Object.entries(tree);
  const bytes = files.reduce((sum, [, text]) => sum + Buffer.byteLength(text), 0);
  if (files.length > TREE_LIMITS.files || bytes > TREE_LIMITS.bytes) {
    throw new WorkspaceError("too-large", `A project holds at most ${TREE_LIMITS.files} files and 16 MB of text.`);
  }
  for (const [path, text] of files) {
    if (!isProjectPath(path))
      throw new WorkspaceError("invalid", `${JSON.stringify(path)} is not a path that a project can hold.`);
    if (text.includes("\0"))
      throw new WorkspaceError("invalid", `${path} holds a NUL character, which cannot be stored.`);
  }
}

export async function storeTree(db: Queryable, projectId: string, tree: ProjectTree) {
  requireStorable(tree);
  const manifest = manifestOf(tree);
  const stored = await db.blob.findMany({
    where: { projectId, hash: { in: Object.values(manifest) } },
    select: { hash: true },
  });
  const known = new Set(stored.map(({ hash }) => hash));
  const blobs = Object.entries(manifest).flatMap(([path, hash]) =>
    known.has(hash) ? [] : { projectId, hash, text: tree[path] ?? "" },
  );
  await db.blob.createMany({ data: blobs, skipDuplicates: true });
  return { manifest, treeHash: sha256(JSON.stringify(manifest)) };
}

export async function loadTree(db: Queryable, version: Pick<Version, "projectId" | "manifest">): Promise<ProjectTree> {
  const manifest = fromJson<Manifest>(version.manifest) ?? {};
  const blobs = await db.blob.findMany({
    where: { projectId: version.projectId, hash: { in: Object.values(manifest) } },
  });
  const texts = new Map(blobs.map(({ hash, text }) => [hash, text]));
  return Object.fromEntries(
    Object.entries(manifest).map(([path, hash]) => {
      const text = texts.get(hash);
      if (text === undefined) throw new Error(`Blob ${hash} of project ${version.projectId} is missing.`);
      return [path, text];
    }),
  );
}

/** The empty tree when there is no version, as before the first. */
export async function loadTreeOf(db: Queryable, versionId: string | null | undefined): Promise<ProjectTree> {
  if (!versionId) return {};
  return loadTree(
    db,
    await db.version.findUniqueOrThrow({ where: { id: versionId }, select: { projectId: true, manifest: true } }),
  );
}
