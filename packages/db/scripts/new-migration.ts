import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "@typeloom/testing";
import { startPostgres } from "../src/embedded/index.ts";
import { MIGRATIONS_FOLDER, migrateDatabase } from "../src/migrate.ts";
import { missingSql } from "./missing-sql.ts";

const name = process.argv[2];
if (!name || !/^\w+$/.test(name)) throw new Error("Usage: pnpm --filter @typeloom/db migration NAME_IN_ONE_WORD");

const scratch = temporaryFolder();
const postgres = await startPostgres({ folder: scratch.path, password: "scratch", durable: false });
try {
  await migrateDatabase(postgres.url);
  const sql = await missingSql(postgres.url);
  if (sql) {
    const folder = join(MIGRATIONS_FOLDER, `${new Date().toISOString().replace(/\D/g, "").slice(0, 14)}_${name}`);
    mkdirSync(folder);
    writeFileSync(join(folder, "migration.sql"), sql);
    console.log(`Wrote ${folder}`);
  } else {
    console.log("The migrations already lead to the schema.");
  }
} finally {
  await postgres.stop();
  scratch.remove();
}
