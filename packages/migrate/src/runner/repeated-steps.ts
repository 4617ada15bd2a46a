import type { Step } from "../plan/plan.ts";
import { type Ask, countIn } from "./answers.ts";

/**
 * A script cannot loop, so it writes out a few passes of the deletions that can each leave more to delete.
 * Returns the queries of one pass, by the index of the step that ends the last.
 */
export function repeatedPasses(steps: readonly Step[]): Map<number, string[]> {
  const passes = new Map<number, string[]>();
  let seen = new Set<string>();
  let repeated = new Set<string>();
  for (const [index, step] of steps.entries()) {
    if (step.kind !== "delete") {
      [seen, repeated] = [new Set(), new Set()];
    } else if (seen.has(step.query)) {
      passes.delete(index - 1);
      passes.set(index, [...repeated.add(step.query)]);
    } else {
      seen.add(step.query);
    }
  }
  return passes;
}

/** Runs a pass again and again, until it deletes nothing. */
export async function exhaust(ask: Ask, pass: readonly string[]): Promise<void> {
  let deleted: number;
  do {
    deleted = 0;
    for (const query of pass) deleted += countIn(await ask(query)) ?? 0;
  } while (deleted > 0);
}
