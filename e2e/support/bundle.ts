import { execFile } from "node:child_process";
import { mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { repositoryPath, temporaryFolder } from "@typeloom/testing";
import { unzipSync } from "fflate";

/** Installs a downloaded bundle as `client` outside the checkout, compiles `program` under strict, and runs it. */
export async function runWithBundle(zipPath: string, program: string): Promise<string> {
  const { path: cwd, remove } = temporaryFolder();
  const modules = join(cwd, "node_modules");
  const node = (...args: string[]) =>
    promisify(execFile)(process.execPath, args, { cwd }).catch((error) =>
      Promise.reject(new Error(`${error.stdout}${error.stderr}`)),
    );
  try {
    for (const [name, bytes] of Object.entries(unzipSync(readFileSync(zipPath)))) {
      mkdirSync(dirname(join(modules, "client", name)), { recursive: true });
      writeFileSync(join(modules, "client", name), bytes);
    }
    const { dependencies } = JSON.parse(readFileSync(join(modules, "client", "package.json"), "utf8"));
    for (const name of Object.keys(dependencies))
      symlinkSync(realpathSync(repositoryPath("packages/orm/node_modules", name)), join(modules, name));
    writeFileSync(join(cwd, "main.mts"), program);
    await node(
      repositoryPath("node_modules/typescript/bin/tsc"),
      "--strict",
      "--target",
      "es2022",
      "--module",
      "nodenext",
      "main.mts",
    );
    return (await node("main.mjs")).stdout;
  } finally {
    remove();
  }
}
