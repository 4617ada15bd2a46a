import { createHash, randomUUID } from "node:crypto";
import { mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { homedir, hostname } from "node:os";
import { join } from "node:path";
import type { TransactionJournal } from "@typeloom/migrate/runner";
import type { TransactionHandle } from "@typeloom/typedb";
import type { Terminal } from "../support/terminal.ts";

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error instanceof Error && "code" in error && error.code === "EPERM";
  }
}

async function takeHandle(path: string): Promise<TransactionHandle[]> {
  const [format, id, address] = (await readFile(path, "utf8").catch(() => "")).split("\n");
  await rm(path, { force: true }).catch(() => {});
  return format === "1" && id && address ? [{ id, address }] : [];
}

/**
 * Notes the open transaction in a file named after this process, so that the run after a kill can release the
 * schema lock. A machine where the file cannot be written loses only that.
 */
export function fileJournal(url: string, database: string, { env }: Terminal): TransactionJournal {
  const folder = join(env.XDG_STATE_HOME || join(homedir(), ".local", "state"), "typeloom", "transactions");
  const prefix = createHash("sha256").update(`${hostname()} ${url} ${database}`).digest("hex").slice(0, 16);
  const own = join(folder, `${prefix}-${process.pid}-${randomUUID()}`);
  return {
    async abandoned() {
      const names = await readdir(folder).catch((): string[] => []);
      const dead = names.filter((name) => name.startsWith(prefix) && !isRunning(Number(name.split("-")[1])));
      return (await Promise.all(dead.map((name) => takeHandle(join(folder, name))))).flat();
    },
    async record(handle) {
      if (!handle) return rm(own, { force: true }).catch(() => {});
      await mkdir(folder, { recursive: true, mode: 0o700 }).catch(() => {});
      await writeFile(own, `1\n${handle.id}\n${handle.address}`, { mode: 0o600 }).catch(() => {});
    },
  };
}
