import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { repositoryPath } from "@typeloom/testing";
import { run } from "./run.ts";

export const PYTHON_ROOT = repositoryPath("packages/codegen/python");

const IS_RECENT = "import sys, ensurepip, venv; sys.exit(sys.version_info < (3, 11))";

/** The first of these commands that is a Python, 3.11 or later, able to make a virtual environment. */
export function findPython(
  commands = ["python3", "python3.13", "python3.12", "python3.11", "python"],
): string | undefined {
  return commands.find((command) => spawnSync(command, ["-c", IS_RECENT]).status === 0);
}

/** The Python of a virtual environment that has these requirements. It is made again only when they change. */
export async function virtualEnvironment(python: string, folder: string, requirements: string): Promise<string> {
  const executable = join(folder, process.platform === "win32" ? "Scripts/python.exe" : "bin/python");
  const stamp = join(folder, "installed.txt");
  if (existsSync(executable) && existsSync(stamp) && readFileSync(stamp, "utf8") === requirements) return executable;
  await run(python, ["-m", "venv", "--clear", folder]);
  const wanted = join(folder, "requirements.txt");
  writeFileSync(wanted, requirements);
  await run(executable, ["-m", "pip", "install", "--quiet", "--requirement", wanted]);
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
