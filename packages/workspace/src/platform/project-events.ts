import type { Queryable } from "@typeloom/db";
import { publish } from "./events.ts";

/** `changed` means that lists and pages of the project are stale; `job` that one job moved on. */
export type ProjectSignal = { readonly kind: "changed" } | { readonly kind: "job"; readonly jobId: string };

export const projectTopic = (projectId: string) => `project:${projectId}`;

export function announce(db: Queryable, projectId: string, signal: ProjectSignal = { kind: "changed" }): Promise<void> {
  return publish(db, projectTopic(projectId), signal);
}
