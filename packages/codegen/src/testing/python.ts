import { execFile, spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { repositoryPath } from "@typeloom/testing";

export const PYTHON_ROOT = repositoryPath("packages/codegen/python");

const IS_RECENT = "import sys, ensurepip, venv; sys.exit(sys.version_info < (3, 11))";

/** The first of these commands that is a Python, 3.11 or later, able to make a virtual environment. */
export function findPython(
  commands = ["python3", "python3.13", "python3.12", "python3.11", "python"],
): string | undefined {
  return commands.find((command) => spawnSync(command, ["-c", IS_RECENT]).status === 0);
}

interface RunOptions {
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
}

/** What the command printed. It rejects with that too, and leaves this process free to serve a sandbox. */
export function run(command: string, args: readonly string[], { cwd, env }: RunOptions = {}): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env: { ...process.env, ...env }, maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout || stderr),
    );
  });
}

/** The Python of a virtual environment that has these requirements. It is made again only when they change. */
export async function virtualEnvironment(python: string, folder: string, requirements: string): Promise<string> {
  const executable = join(folder, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");
  const stamp = join(folder, "installed.txt");
  if (existsSync(executable) && existsSync(stamp) && readFileSync(stamp, "utf8") === requirements) return executable;
  await run(python, ["-m", "venv", "--clear", folder]);
  const wanted = join(folder, "requirements.txt");
  writeFileSync(wanted, requirements);
  await run(executable, ["-m", "pip", "install", "--quiet", "--no-compile", "--requirement", wanted]);
  writeFileSync(stamp, requirements);
  return executable;
}

export function testEnvironment(python: string): Promise<string> {
  return virtualEnvironment(
    python,
    join(PYTHON_ROOT, ".venv"),
    readFileSync(join(PYTHON_ROOT, "requirements.txt"), "utf8"),
  );
}
