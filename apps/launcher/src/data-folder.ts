import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { LaunchError } from "./launch-error.ts";

const FORMAT = 1;

export interface Secrets {
  readonly format: number;
  readonly postgres: string;
  readonly sandbox: string;
  readonly auth: string;
  readonly encryption: string;
}

/** The folder's secrets, made on first use. */
export function readSecrets(folder: string): Secrets {
  const path = join(folder, "secrets.json");
  if (!existsSync(path)) {
    const secret = () => randomBytes(32).toString("base64url");
    const secrets: Secrets = {
      format: FORMAT,
      postgres: secret(),
      sandbox: secret(),
      auth: secret(),
      encryption: secret(),
    };
    writeFileSync(`${path}.new`, JSON.stringify(secrets, null, 2), { mode: 0o600, flush: true });
    renameSync(`${path}.new`, path);
  }
  const secrets: Secrets = JSON.parse(readFileSync(path, "utf8"));
  if (secrets.format > FORMAT) throw new LaunchError(`${folder} was written by a newer Typeloom.`);
  return secrets;
}

/** Makes this process the folder's only user, and returns the way to let go of it. */
export function lockFolder(folder: string, url: string): () => void {
  const path = join(folder, "launcher.lock");
  const holder = readHolder(path);
  if (holder && isAlive(holder)) {
    throw new LaunchError(
      `Typeloom is already running on ${folder} (process ${holder.pid}, at ${holder.url}). Stop it, or set TYPELOOM_DATA to another folder.`,
    );
  }
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    if (holder !== undefined) rmSync(path);
    writeFileSync(path, JSON.stringify({ pid: process.pid, url, startedAt: startTimeOf(process.pid) }), { flag: "wx" });
  } catch (error) {
    throw new LaunchError(`The data folder ${folder} cannot be used: ${(error as Error).message}`);
  }
  return () => rmSync(path, { force: true });
}

interface Holder {
  readonly pid: number;
  readonly url: string;
  readonly startedAt: string | undefined;
}

/** Undefined when there is no lock, and null when a crash left it unreadable. */
function readHolder(path: string): Holder | null | undefined {
  if (!existsSync(path)) return undefined;
  try {
    return JSON.parse(readFileSync(path, "utf8"));
  } catch {
    return null;
  }
}

/** Process ids are reused, so where the system tells when a process began, that must match too. */
function isAlive({ pid, startedAt }: Holder): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ESRCH") return false;
  }
  return pid !== process.pid && startTimeOf(pid) === startedAt;
}

function startTimeOf(pid: number): string | undefined {
  const stat = `/proc/${pid}/stat`;
  if (!existsSync(stat)) return undefined;
  const [state, ...fields] = readFileSync(stat, "utf8")
    .replace(/^.*\) /s, "")
    .split(" ");
  return state === "Z" ? "ended" : fields[18];
}
