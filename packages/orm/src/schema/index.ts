// The part of the runtime that code generation shares, so that generated types and run-time behaviour
// come from one reading of the models. It loads neither zod nor Temporal.

export { toJavaScriptPattern } from "../values/pattern.ts";
export { isMany } from "./cardinality.ts";
export type * from "./definition.ts";
export { concreteTypes, family, isA, lineage } from "./hierarchy.ts";
export type * from "./model.ts";
export { RESERVED_NAMES } from "./names.ts";
export { resolveModels } from "./resolve.ts";
export { specialisedRoles } from "./role-fields.ts";
