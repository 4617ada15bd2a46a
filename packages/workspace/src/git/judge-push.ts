import type { FetchedCommit } from "./fetch-commit.ts";

export type PushVerdict = "repeat" | "late" | "forward" | "rewritten";

/** How a pushed commit stands to the last one that was taken for an environment. */
export function judgePush(
  { id, ancestors, onRef }: Pick<FetchedCommit, "id" | "ancestors" | "onRef">,
  last: string | null,
): PushVerdict {
  if (last === id) return "repeat";
  if (last === null || ancestors.has(last)) return "forward";
  // If the branch has lost the last commit, it was force-pushed, and this one may well be a step back.
  return onRef.has(last) ? "late" : "rewritten";
}
