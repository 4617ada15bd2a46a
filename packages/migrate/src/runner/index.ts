export { apply } from "./apply.ts";
export { blockingHazards } from "./gate.ts";
export { findDrift, pull } from "./live-state.ts";
export { type PrepareOptions, prepare, projectTarget } from "./prepare.ts";
export type * from "./run.ts";
export { status } from "./status.ts";
