export type * from "./diff/change.ts";
export { MigrationError, type Problem, type ProblemCode } from "./errors.ts";
export * from "./hazards/hazard.ts";
export type * from "./plan/plan.ts";
export type * from "./runner/run.ts";
