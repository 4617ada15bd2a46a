import { mkdirSync, realpathSync } from "node:fs";
import { join } from "node:path";

const foldersInUse = new Set<string>();

/**
 * Each sandbox has the data in memory, so two on one folder would overwrite each other's work. The claim is an open
 * read transaction, which LMDB lists for exactly as long as its process lives. It is on a file of its own, since on
 * the data's file it would keep freed pages from being reused.
 */
export async function claimFolder(folder: string): Promise<() => Promise<void>> {
  const { open } = await import("lmdb");
  mkdirSync(folder, { recursive: true });
  const home = realpathSync(folder);
  if (foldersInUse.has(home)) throw new Error(`Another sandbox is using the data folder ${folder}.`);

  const claims = open({ path: join(home, "claim.mdb") });
  const claim = claims.useReadTransaction();
  foldersInUse.add(home);
  async function release(): Promise<void> {
    claim.done();
    await claims.close();
    foldersInUse.delete(home);
  }

  claims.readerCheck();
  const readers = Array.from(claims.readerList().matchAll(/^\s*(\d+)\s/gm), ([, pid]) => Number(pid));
  const rival = readers.find((pid) => pid !== process.pid);
  if (rival === undefined) return release;
  await release();
  throw new Error(`Another sandbox (process ${rival}) is using the data folder ${folder}.`);
}
