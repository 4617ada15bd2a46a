import type { Job } from "@typeloom/db";
import type { ProjectContext, ProjectScope } from "../access/scopes.ts";
import { found } from "../platform/errors.ts";
import { type ProjectSignal, projectTopic } from "../platform/project-events.ts";
import { isJobKind, JOBS } from "./contracts.ts";

export type JobView = Pick<
  Job,
  "id" | "kind" | "subjectId" | "status" | "progress" | "log" | "error" | "createdAt" | "finishedAt"
> & {
  readonly title: string;
  readonly result: unknown;
};

export type ProjectEvent = { readonly kind: "changed" } | { readonly kind: "job"; readonly job: JobView };

function view({ id, kind, subjectId, status, progress, log, result, error, createdAt, finishedAt }: Job): JobView {
  const title = isJobKind(kind) ? JOBS[kind].title : kind;
  return { id, kind, title, subjectId, status, progress, log, result, error, createdAt, finishedAt };
}

export async function getJob({ db, projectId }: ProjectContext, jobId: string): Promise<JobView> {
  return view(found(await db.job.findFirst({ where: { id: jobId, projectId } }), "job"));
}

/** The latest jobs on one row, oldest first. */
export async function listJobs({ db, projectId }: ProjectContext, subjectId: string): Promise<JobView[]> {
  const jobs = await db.job.findMany({ where: { projectId, subjectId }, orderBy: { seq: "desc" }, take: 20 });
  return jobs.reverse().map(view);
}

export async function* watchProject(scope: ProjectScope, signal?: AbortSignal): AsyncGenerator<ProjectEvent> {
  for await (const event of scope.events.subscribe<ProjectSignal>(projectTopic(scope.projectId), signal)) {
    if (event.kind === "resync" || event.data.kind === "changed") {
      yield { kind: "changed" };
      continue;
    }
    const job = await scope.db.job.findUnique({ where: { id: event.data.jobId } });
    if (job) yield { kind: "job", job: view(job) };
  }
}

/** The job once it has ended, or as it is when the signal aborts. */
export async function awaitJob(context: ProjectContext, jobId: string, signal: AbortSignal): Promise<JobView> {
  for await (const _ of context.events.subscribe(projectTopic(context.projectId), signal)) {
    const job = await getJob(context, jobId);
    if (job.finishedAt) return job;
  }
  return getJob(context, jobId);
}
