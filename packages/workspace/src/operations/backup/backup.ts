import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { databaseOf } from "../../environments/open.ts";
import type { Workspace } from "../../platform/workspace.ts";
import { dumpFacts, restoreFacts } from "./facts.ts";
import { readLines, writeLines } from "./lines.ts";
import { dumpTables, restoreTables } from "./tables.ts";

const manifestShape = z.object({
  format: z.literal(1),
  createdAt: z.string(),
  /** The last SQL migration, which fixes the shape of the rows. */
  migration: z.string(),
  databases: z.array(z.string().regex(/^\w+$/)),
});

/** Databases that teams connected are theirs to back up. */
const provisioned = ({ db }: Workspace) => db.environment.findMany({ where: { serverKey: { not: null } } });

/** The manifest is written last, so a folder without one is a backup that did not finish. */
export async function backUp(workspace: Workspace, folder: string, say: (line: string) => void): Promise<void> {
  const { db, settings } = workspace;
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (readdirSync(folder).length > 0) throw new Error(`${folder} is not empty.`);

  await writeLines(join(folder, "postgres.jsonl.gz"), dumpTables(settings.DATABASE_URL));
  say("Saved PostgreSQL.");
  const databases: string[] = [];
  for (const environment of await provisioned(workspace)) {
    const database = databaseOf(workspace, environment);
    if (!(await database.server.hasDatabase(database.name))) continue;
    await writeLines(join(folder, `${database.name}.jsonl.gz`), dumpFacts(database));
    databases.push(database.name);
    say(`Saved ${database.name}.`);
  }
  const [last] = await db.$queryRaw<{ name: string }[]>`SELECT max(migration_name) AS name FROM _prisma_migrations`;
  const manifest = manifestShape.parse({
    format: 1,
    createdAt: new Date().toISOString(),
    migration: last?.name,
    databases,
  });
  writeFileSync(join(folder, "manifest.json"), JSON.stringify(manifest, null, 2));
}

/**
 * Brings back whatever is missing, and overwrites nothing, so it can be run again after a failure.
 * `migrate` applies the SQL migrations, up to the one named or else all.
 */
export async function restore(
  workspace: Workspace,
  folder: string,
  migrate: (upTo?: string) => Promise<unknown>,
  say: (line: string) => void,
): Promise<void> {
  const { db, settings } = workspace;
  const path = join(folder, "manifest.json");
  if (!existsSync(path)) throw new Error(`${folder} has no manifest.json, so it is not a finished backup.`);
  const manifest = manifestShape.safeParse(JSON.parse(readFileSync(path, "utf8"))).data;
  if (!manifest) throw new Error(`${folder} was written by a newer Typeloom.`);

  await migrate(manifest.migration);
  if ((await db.user.count()) > 0) {
    say("PostgreSQL already has users, and is left as it is.");
  } else {
    await restoreTables(settings.DATABASE_URL, readLines(join(folder, "postgres.jsonl.gz")));
    say("Restored PostgreSQL.");
  }
  await migrate();

  for (const environment of await provisioned(workspace)) {
    const { server, name } = databaseOf(workspace, environment);
    if (!manifest.databases.includes(name)) continue;
    const inUse = (await server.hasDatabase(name)) && (await server.schema(name)).replace("define", "").trim() !== "";
    if (!inUse) await restoreFacts({ server, name }, readLines(join(folder, `${name}.jsonl.gz`)));
    say(inUse ? `${name} already has a schema, and is left as it is.` : `Restored ${name}.`);
  }
}
