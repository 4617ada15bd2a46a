import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";

/** The text of the wanted files under `root`, by relative path, in sorted order. */
export function readTree(root: string, wanted: (path: string) => boolean = () => true): Record<string, string> {
  const paths = readdirSync(root, { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll(sep, "/"))
    .filter((path) => wanted(path) && statSync(join(root, path)).isFile());
  return Object.fromEntries(paths.sort().map((path) => [path, readFileSync(join(root, path), "utf8")]));
}
