// An operator's commands. They run with the worker's settings, from the worker's image.
import { fileURLToPath } from "node:url";
import { migrateDatabase } from "@typeloom/db/migrate";
import { closeWorkspace } from "@typeloom/workspace";
import { backUp, replaceDefaultPasswords, restore, rotateKeys } from "@typeloom/workspace/operations";
import { openOrExit } from "./open.ts";

const USAGE = "Usage: node admin.js setup | rotate-keys | backup FOLDER | restore FOLDER";

const workspace = openOrExit("admin");
// The build puts the SQL files beside this one.
const migrate = (upTo?: string) =>
  migrateDatabase(workspace.settings.DATABASE_URL, fileURLToPath(new URL("migrations", import.meta.url)), upTo);

async function setUp(): Promise<void> {
  console.log(`Migrations applied: ${(await migrate()).join(", ") || "none were pending"}.`);
  await replaceDefaultPasswords(workspace, console.log);
}

async function run([command, folder]: string[]): Promise<void> {
  if (command === "setup") return setUp();
  if (command === "rotate-keys")
    return console.log(`Secrets sealed with the newest key: ${await rotateKeys(workspace)}.`);
  if (command === "backup" && folder) return backUp(workspace, folder, console.log);
  if (command === "restore" && folder) {
    await replaceDefaultPasswords(workspace, console.log);
    return restore(workspace, folder, migrate, console.log);
  }
  console.error(USAGE);
  process.exitCode = 2;
}

try {
  await run(process.argv.slice(2));
} catch (error) {
  console.error(error instanceof Error && error.message ? error.message : error);
  process.exitCode = 1;
} finally {
  await closeWorkspace(workspace);
}
