// The use cases are exported by feature, as `@typeloom/workspace/versions` and so on.
export { type ErrorKind, found, HTTP_STATUSES, type Problem, userError, WorkspaceError } from "./platform/errors.ts";
export { type BusEvent, publish } from "./platform/events.ts";
export { id, line, page, prose, serial } from "./platform/inputs.ts";
export { type Limit, requireWithinLimit } from "./platform/rate-limits.ts";
export { readSettings, type Settings } from "./platform/settings.ts";
export { closeWorkspace, openWorkspace, type Workspace } from "./platform/workspace.ts";
