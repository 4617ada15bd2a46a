export { type CheckedQuery, checkQuery, type QueryCheck, type TransactionType } from "./check-query.ts";
export { type CompiledQuery, compileQuery } from "./compile.ts";
export { constraintInputs, constraintVariables } from "./constraint-variables.ts";
export type { Dependencies } from "./dependencies.ts";
export { typedbQueryCode } from "./faults.ts";
export { checkFunctionForms, checkFunctions } from "./functions/stored.ts";
export { isServerHazard } from "./lints/server-hazards.ts";
export { blocksIn, innerBlocks, typesWithOptionals } from "./traverse.ts";
