import { spawnSync } from "node:child_process";
import { mkdirSync, realpathSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { SourceFile } from "@typeloom/model";
import { repositoryPath, temporaryFolder } from "@typeloom/testing";
import { runtime } from "../../generated/typescript-runtime.ts";
import type { Bundle } from "../generate-bundle.ts";

export function writeFiles(folder: string, files: readonly SourceFile[]): void {
  for (const { path, text } of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
}

export function dependencyPath(name: string): string {
  return realpathSync(repositoryPath("packages/orm/node_modules", name));
}

/** A user's project outside the checkout, which has nothing but TypeScript bundles and what they depend on. */
export function createConsumer() {
  const { path, remove } = temporaryFolder();
  const modules = join(path, "node_modules");
  mkdirSync(modules);
  writeFileSync(join(path, "package.json"), '{ "type": "module" }');
  for (const name of Object.keys(runtime.dependencies))
    symlinkSync(dependencyPath(name), join(modules, name), "junction");

  return {
    path,
    remove,
    install({ name, files }: Bundle): void {
      writeFiles(join(modules, name), files);
    },
    load: ({ name }: Bundle, entry = "index") => import(pathToFileURL(join(modules, name, `${entry}.js`)).href),
    /** What `tsc --strict` says about these files and the declarations that they import. Empty when all is well. */
    typeCheck(files: readonly SourceFile[], ...flags: string[]): string {
      writeFiles(path, files);
      const options = ["--strict", "--noEmit", "--target", "es2022", "--module", "nodenext", ...flags];
      const command = [
        repositoryPath("node_modules/typescript/bin/tsc"),
        ...options,
        ...files.map((file) => file.path),
      ];
      const { status, stdout, stderr } = spawnSync(process.execPath, command, { cwd: path, encoding: "utf8" });
      return `${stdout}${stderr}` || (status === 0 ? "" : `tsc ended with status ${status}`);
    },
  };
}
