import { z } from "zod";
import { loadPayload } from "../data/load/report.ts";

/** Slow work has a lane of its own, so that it never delays the checks which people are watching. */
export const LANES = ["quick", "heavy"] as const;
export type Lane = (typeof LANES)[number];

interface JobContract {
  readonly title: string;
  readonly lane: Lane;
  readonly payload: z.ZodType;
}

const version = z.object({ versionId: z.string() });
const environment = z.object({ environmentId: z.string() });
const deployment = z.object({ deploymentId: z.string() });

/** Every kind of job. Payloads are stored, so a change to one must still read the old form. */
export const JOBS = {
  validate: { title: "Check the schema", lane: "quick", payload: version },
  diff: { title: "Compare with the parent", lane: "quick", payload: version },
  bundle: { title: "Build the bundle", lane: "quick", payload: version.extend({ target: z.string() }) },
  provision: { title: "Prepare the database", lane: "quick", payload: environment },
  "drop-database": {
    title: "Remove the database",
    lane: "quick",
    payload: z.object({ serverKey: z.string(), databaseName: z.string() }),
  },
  plan: { title: "Plan and rehearse", lane: "heavy", payload: deployment },
  migrate: { title: "Migrate the database", lane: "heavy", payload: deployment },
  seed: { title: "Load the sample data", lane: "heavy", payload: deployment },
  load: { title: "Load data", lane: "heavy", payload: loadPayload },
  review: { title: "Run the checks", lane: "heavy", payload: z.object({ changeRequestId: z.string() }) },
  "git-sync": {
    title: "Fetch the commit",
    lane: "heavy",
    payload: z.object({ deliveryId: z.string(), redelivered: z.boolean() }),
  },
  "git-push": {
    title: "Push to git",
    lane: "heavy",
    payload: version.extend({ branch: z.string(), email: z.string() }),
  },
  drift: { title: "Check for drift", lane: "heavy", payload: environment },
} as const satisfies Record<string, JobContract>;

export type JobKind = keyof typeof JOBS;
export type JobPayload<K extends JobKind> = z.infer<(typeof JOBS)[K]["payload"]>;

export function isJobKind(kind: string): kind is JobKind {
  return Object.hasOwn(JOBS, kind);
}
