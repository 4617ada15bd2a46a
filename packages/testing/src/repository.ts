import { resolve } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../../..", import.meta.url));

export function repositoryPath(...parts: string[]): string {
  return resolve(root, ...parts);
}
