export { measure, median, report, takeTurns } from "./benchmark.ts";
export { bigSchema, installTqlgen } from "./large-inputs.ts";
export { manualExamples } from "./manual.ts";
export { repositoryPath } from "./repository.ts";
export { hasShared, readShared, sharedPath } from "./shared.ts";
export { temporaryFolder } from "./temporary-folder.ts";
