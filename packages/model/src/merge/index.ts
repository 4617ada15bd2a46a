export type { MergeConflict, Resolutions, Side as MergeSide } from "./conflict.ts";
export { type MergeResult, mergeTrees } from "./merge-trees.ts";
