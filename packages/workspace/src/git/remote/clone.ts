import fs from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import git, { Errors } from "isomorphic-git";
import { explain, type Remote } from "./remote.ts";

/** How far back a branch is fetched, to tell a late delivery from a new one. */
export const HISTORY_DEPTH = 100;

/** A bare repository in a temporary folder. Nothing is ever checked out, so no fetched path touches the disk. */
export interface Clone {
  readonly fs: typeof fs;
  readonly gitdir: string;
  readonly cache: object;
}

export async function withClone<T>(remote: Remote, work: (clone: Clone) => Promise<T>): Promise<T> {
  const clone = { fs, gitdir: await mkdtemp(join(tmpdir(), "typeloom-git-")), cache: {} };
  try {
    await git.init({ ...clone, bare: true });
    await git.addRemote({ ...clone, remote: "origin", url: remote.url });
    return await work(clone);
  } finally {
    await rm(clone.gitdir, { recursive: true, force: true });
  }
}

/** The commit that the ref points to, or null when the server has no such ref. */
export async function fetchRef(clone: Clone, remote: Remote, ref: string, depth: number): Promise<string | null> {
  try {
    return (
      await git.fetch({
        ...clone,
        ...remote,
        remote: "origin",
        ref: "fetched",
        remoteRef: ref,
        singleBranch: true,
        depth,
      })
    ).fetchHead;
  } catch (error) {
    return error instanceof Errors.NotFoundError ? null : explain(error);
  }
}

/** The commit and all its ancestors that were fetched. */
export async function ancestry(clone: Clone, commit: string): Promise<Set<string>> {
  const fetched = new Set<string>();
  const seen = new Set([commit]);
  for (const oid of seen) {
    try {
      for (const parent of (await git.readCommit({ ...clone, oid })).commit.parent) seen.add(parent);
      fetched.add(oid);
    } catch (error) {
      if (!(error instanceof Errors.NotFoundError)) throw error;
    }
  }
  return fetched;
}
