import { bundleJob } from "../bundles/build.ts";
import { loadJob } from "../data/load/load-job.ts";
import { migrateJob } from "../deployments/migrate-job.ts";
import { planJob } from "../deployments/plan-job.ts";
import { seedJob } from "../deployments/seed-job.ts";
import { driftJob } from "../environments/drift.ts";
import { dropDatabaseJob, provisionJob } from "../environments/provision.ts";
import { pushJob } from "../git/push.ts";
import { syncJob } from "../git/sync-job.ts";
import type { JobHandlers } from "../jobs/handler.ts";
import { reviewJob } from "../review/checks.ts";
import { diffJob, validateJob } from "../versions/jobs.ts";

export const HANDLERS: JobHandlers = {
  validate: validateJob,
  diff: diffJob,
  bundle: bundleJob,
  provision: provisionJob,
  "drop-database": dropDatabaseJob,
  plan: planJob,
  migrate: migrateJob,
  seed: seedJob,
  load: loadJob,
  review: reviewJob,
  "git-sync": syncJob,
  "git-push": pushJob,
  drift: driftJob,
};
