import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { temporaryFolder } from "@typeloom/testing";
import { onTestFinished } from "vitest";

/** Writes files into a folder that lasts for the running test, and gives a function for paths inside it. */
export function testFiles(files: Readonly<Record<string, string | Uint8Array>>): (path?: string) => string {
  const folder = temporaryFolder();
  onTestFinished(folder.remove);
  const inside = (path = "") => join(folder.path, path);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(inside(path)), { recursive: true });
    writeFileSync(inside(path), content);
  }
  return inside;
}
