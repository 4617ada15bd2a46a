import { existsSync, readFileSync } from "node:fs";
import { repositoryPath } from "./repository.ts";

/** A path in the corpus and recordings that may sit beside the checkout. */
export function sharedPath(...parts: string[]): string {
  return repositoryPath("..", "shared", ...parts);
}

/** For `skipIf(!hasShared)`, so that a run without the folder reports a skip. */
export const hasShared = existsSync(sharedPath("corpus"));

export function readShared(...parts: string[]): string {
  return readFileSync(sharedPath(...parts), "utf8");
}
