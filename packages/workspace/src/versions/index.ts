export { compareVersions } from "./compare.ts";
export type { ChangeCount, Comparison } from "./compare-trees.ts";
export { getVersion, getVersionTree, listVersions } from "./read.ts";
export { restoreVersion, saveVersion } from "./save.ts";
