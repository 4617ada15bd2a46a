// Writes generated/: the runtimes that bundles carry, as data, so that generating a bundle reads no files.

import { createHash } from "node:crypto";
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { repositoryPath } from "@typeloom/testing";
import { readPythonRuntime } from "./python-runtime.ts";
import { readTree } from "./read-tree.ts";
import { buildTypeScriptRuntime } from "./typescript-runtime.ts";

function writeModule(name: string, declaration: string, value: unknown): void {
  const path = repositoryPath("packages/codegen/generated", name);
  mkdirSync(repositoryPath("packages/codegen/generated"), { recursive: true });
  // A reader never sees half a file.
  writeFileSync(`${path}.${process.pid}`, `export const ${declaration} = ${JSON.stringify(value, null, 2)};\n`);
  renameSync(`${path}.${process.pid}`, path);
}

const runtimes = { typescript: buildTypeScriptRuntime(), python: readPythonRuntime() };
const RUNTIME_TYPE = "{ files: Record<string, string>; dependencies: Record<string, string> }";
for (const [language, runtime] of Object.entries(runtimes)) {
  writeModule(`${language}-runtime.ts`, `runtime: ${RUNTIME_TYPE}`, runtime);
}

const generator = readTree(repositoryPath("packages/codegen/src"), (path) => !path.endsWith(".test.ts"));
const digest = createHash("sha256")
  .update(JSON.stringify([generator, runtimes]))
  .digest("hex");
writeModule("version.ts", "GENERATOR_VERSION: string", digest.slice(0, 16));
