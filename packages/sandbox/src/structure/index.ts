export { analyzeQuery } from "./analyze.ts";
export { alwaysInvolvedBlocks } from "./block-numbers.ts";
export { queryStructure } from "./pipeline.ts";
