import { spawnSync } from "node:child_process";
import { chownSync, existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { temporaryFolder } from "@typeloom/testing";
import getPort from "get-port";
import { startOwnPostgres } from "./services.ts";

const DEBIAN = "/usr/lib/postgresql";

/** Debian's PostgreSQL, which the official image is built on, where it is installed. Otherwise the embedded one. */
export async function startSystemPostgres(): Promise<{ url: string; close(): unknown }> {
  const bin = (existsSync(DEBIAN) ? readdirSync(DEBIAN) : [])
    .map((version) => join(DEBIAN, version, "bin"))
    .find((path) => existsSync(join(path, "initdb")));
  if (!bin) return startOwnPostgres();

  const { path, remove } = temporaryFolder();
  const account = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : undefined;
  if (account) chownSync(path, account.uid, account.gid);
  function run(program: string, ...args: string[]): void {
    const { status, stderr } = spawnSync(join(bin ?? "", program), ["--pgdata", join(path, "data"), ...args], {
      ...account,
      cwd: path,
    });
    if (status !== 0) throw new Error(`${program} failed: ${stderr}`);
  }
  const port = await getPort();
  run("initdb", "--username=typeloom", "--auth=trust", "--encoding=UTF8", "--no-sync");
  run("pg_ctl", "start", "--wait", "--log", join(path, "log"), "-o", `-p ${port} -h 127.0.0.1 -k ${path} -c fsync=off`);
  return {
    url: `postgresql://typeloom@127.0.0.1:${port}/postgres`,
    close() {
      run("pg_ctl", "stop", "--mode=immediate");
      remove();
    },
  };
}
