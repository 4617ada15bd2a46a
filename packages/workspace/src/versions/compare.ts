import type { ProjectContext } from "../access/scopes.ts";
import { type Comparison, compareTrees } from "./compare-trees.ts";
import { getVersionTree } from "./read.ts";

export async function compareVersions(context: ProjectContext, from: number, to: number): Promise<Comparison> {
  const [before, after] = await Promise.all([getVersionTree(context, from), getVersionTree(context, to)]);
  return compareTrees(before, after);
}
