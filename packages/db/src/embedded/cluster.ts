import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, closeSync, existsSync, mkdirSync, openSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Account, findBinaries } from "./binaries.ts";

const NOBODY: Account = { uid: 65534, gid: 65534 };

export interface Program {
  readonly process: ChildProcess;
  readonly exited: Promise<number | null>;
  /** The last of what it wrote to standard error. */
  output(): string;
}

/** Runs PostgreSQL's programs on the cluster in `folder`. */
export function openCluster(folder: string) {
  // PostgreSQL refuses to run as root.
  const account = process.getuid?.() === 0 ? NOBODY : undefined;
  const binaries = findBinaries(account);
  const own = (path: string) => account && chownSync(path, account.uid, account.gid);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  own(folder);

  // The other account may be unable to enter the folder's parents, so it gets the folder already open.
  const byDescriptor = account !== undefined && process.platform === "linux";
  const inside = (name: string) => (byDescriptor ? `/proc/self/fd/3/${name}` : join(folder, name));

  function run(program: "initdb" | "postgres", args: string[]): Program {
    const descriptors = byDescriptor ? [openSync(folder, "r")] : [];
    const child = spawn(binaries.path(program), args, {
      ...account,
      cwd: "/",
      // Its own process group: Ctrl-C must not reach the database before its clients have stopped.
      detached: true,
      stdio: ["ignore", "ignore", "pipe", ...descriptors],
    });
    descriptors.forEach(closeSync);
    let output = "";
    child.stderr?.on("data", (chunk) => {
      output = (output + chunk).slice(-2000);
    });
    return { process: child, exited: once(child, "exit").then(([code]) => code), output: () => output };
  }

  return {
    pidFile: join(folder, "data", "postmaster.pid"),
    release: binaries.release,

    /** Builds the cluster aside and then moves it, so that an interrupted first start leaves nothing half-made. */
    async initialise(user: string, password: string, durable: boolean): Promise<void> {
      if (existsSync(join(folder, "data"))) return;
      rmSync(join(folder, "new"), { recursive: true, force: true });
      writeFileSync(join(folder, "password"), password, { mode: 0o600 });
      own(join(folder, "password"));
      const initdb = run("initdb", [
        ...["--pgdata", inside("new"), "--username", user, "--pwfile", inside("password")],
        ...["--auth=scram-sha-256", "--encoding=UTF8", "--locale=C", ...(durable ? [] : ["--no-sync"])],
      ]);
      const code = await initdb.exited;
      rmSync(join(folder, "password"));
      if (code !== 0) throw new Error(`PostgreSQL could not create its data in ${folder}:\n${initdb.output()}`);
      renameSync(join(folder, "new"), join(folder, "data"));
    },

    serve(settings: Record<string, string | number>): Program {
      const flags = Object.entries(settings).flatMap(([name, value]) => ["-c", `${name}=${value}`]);
      return run("postgres", ["-D", inside("data"), ...flags]);
    },
  };
}
