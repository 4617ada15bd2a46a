import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { repositoryPath, temporaryFolder } from "@typeloom/testing";
import { readTree } from "./read-tree.ts";

const readManifest = (folder: string) => JSON.parse(readFileSync(repositoryPath(folder, "package.json"), "utf8"));

/** `@typeloom/orm` as JavaScript and declarations, which need no loader and no build step once installed. */
export function buildTypeScriptRuntime() {
  const output = temporaryFolder();
  try {
    execFileSync(
      process.execPath,
      [
        repositoryPath("node_modules/typescript/bin/tsc"),
        ...["-p", repositoryPath("packages/orm/tsconfig.bundle.json"), "--outDir", output.path],
      ],
      { stdio: "inherit" },
    );
    const files = Object.entries(readTree(output.path))
      .filter(([path, text]) => !path.endsWith(".js") || text.replace(/^\/\/.*\n/gm, "").trim() !== "export {};")
      .map(([path, text]) => [path, text.replace(/((?:from |import\()"\.[^"]*)\.ts"/g, '$1.js"')]);
    const dependencies = Object.keys(readManifest("packages/orm").dependencies).map((name) => [
      name,
      `^${readManifest(`packages/orm/node_modules/${name}`).version}`,
    ]);
    return { files: Object.fromEntries(files), dependencies: Object.fromEntries(dependencies) };
  } finally {
    output.remove();
  }
}
