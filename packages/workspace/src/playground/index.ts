export { endHeldTransaction, getHeldTransaction } from "./held-transactions.ts";
export { clearHistory, listHistory } from "./history.ts";
export type { QueryResult, RunFailure, RunResult } from "./run-result.ts";
export { type RunInput, runInput, runScript } from "./run-script.ts";
export { changeSavedQuery, listSavedQueries, savedQueryChange } from "./saved-queries.ts";
export { deployedSchema } from "./target.ts";
