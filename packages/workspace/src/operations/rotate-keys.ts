import type { Workspace } from "../platform/workspace.ts";

/** Seals every stored secret with the newest key, after which the others can be dropped. Returns how many it changed. */
export async function rotateKeys({ db, vault }: Workspace): Promise<number> {
  let changed = 0;
  // Each write insists on the value that was read, so a secret that a user changes meanwhile is left as they set it.
  async function reseal(sealed: string | null, write: (old: string, fresh: string) => Promise<{ count: number }>) {
    if (sealed !== null && !vault.isCurrent(sealed))
      changed += (await write(sealed, vault.seal(vault.open(sealed)))).count;
  }

  for (const { id, connection } of await db.environment.findMany({ where: { connection: { not: null } } })) {
    await reseal(connection, (old, fresh) =>
      db.environment.updateMany({ where: { id, connection: old }, data: { connection: fresh } }),
    );
  }
  for (const link of await db.gitLink.findMany()) {
    const { projectId } = link;
    for (const column of ["token", "webhookSecret"] as const) {
      await reseal(link[column], (old, fresh) =>
        db.gitLink.updateMany({ where: { projectId, [column]: old }, data: { [column]: fresh } }),
      );
    }
  }
  return changed;
}
