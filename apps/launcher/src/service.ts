import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { setTimeout as sleep } from "node:timers/promises";
import { LaunchError } from "./launch-error.ts";

const GRACE_MS = 10_000;
const START_MS = 300_000;
const EXIT_WITH_PARENT = new URL("exit-with-parent.mjs", import.meta.url).href;

export interface ServiceSpec {
  readonly name: string;
  /** For `node`. */
  readonly args: readonly string[];
  readonly cwd: string;
  readonly env: NodeJS.ProcessEnv;
  /** Answers with a success once the service is ready. */
  readonly readyUrl?: string;
  readonly onLine: (line: string) => void;
}

/** A Node process that is started again whenever it ends unasked. */
export class Service {
  readonly #spec: ServiceSpec;
  #child: ChildProcess | undefined;
  #supervised = false;

  constructor(spec: ServiceSpec) {
    this.#spec = spec;
  }

  async start(): Promise<void> {
    const { name, readyUrl } = this.#spec;
    const output: string[] = [];
    const child = this.#spawn((line) => output.length < 100 && output.push(line));
    const deadline = Date.now() + START_MS;
    while (readyUrl && !(await answers(readyUrl))) {
      if (hasEnded(child) || Date.now() > deadline)
        throw new LaunchError(`The ${name} process did not start:\n${output.join("\n")}`);
      await sleep(100);
    }
    this.#supervised = true;
  }

  async stop(signal: NodeJS.Signals = "SIGTERM"): Promise<void> {
    this.#supervised = false;
    const child = this.#child;
    if (!child || hasEnded(child)) return;
    const force = setTimeout(() => child.kill("SIGKILL"), GRACE_MS);
    child.kill(signal);
    await once(child, "exit");
    clearTimeout(force);
  }

  #spawn(collect?: (line: string) => void): ChildProcess {
    const { name, args, cwd, env, onLine } = this.#spec;
    // A process group of its own, so that Ctrl-C reaches the launcher alone and it can stop things in order.
    const child = spawn(process.execPath, ["--import", EXIT_WITH_PARENT, ...args], {
      cwd,
      env,
      detached: true,
      stdio: ["ignore", "pipe", "pipe"],
    });
    for (const input of [child.stdout, child.stderr]) {
      if (!input) continue;
      createInterface({ input }).on("line", (line) => {
        collect?.(line);
        onLine(line);
      });
    }
    child.on("exit", async (code, signal) => {
      if (!this.#supervised) return;
      onLine(`The ${name} process ended (${signal ?? code}) and is being started again.`);
      await sleep(1000);
      if (this.#supervised && this.#child === child) this.#spawn();
    });
    this.#child = child;
    return child;
  }
}

const hasEnded = (child: ChildProcess) => child.exitCode !== null || child.signalCode !== null;

async function answers(url: string): Promise<boolean> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(120_000) });
    await response.arrayBuffer();
    return response.ok;
  } catch {
    return false;
  }
}
