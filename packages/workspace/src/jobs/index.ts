export { JOBS, type JobKind, type JobPayload, LANES, type Lane } from "./contracts.ts";
export { getJob, type JobView, listJobs, type ProjectEvent, watchProject } from "./read.ts";
