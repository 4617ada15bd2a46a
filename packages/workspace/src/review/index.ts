export type { CheckResult } from "./check-change.ts";
export { addComment, approveRequest, commentInput } from "./comments.ts";
export { mergeRequest, settleConflicts } from "./merge.ts";
export { getRequest, getRequestDiff, listRequests } from "./read.ts";
export { closeRequest, openRequest, requestInput, rerunChecks } from "./requests.ts";
