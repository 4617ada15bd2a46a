import { skipToken, useQuery } from "@tanstack/react-query";
import type { JobView } from "@typeloom/workspace/jobs";
import { useProject } from "@/features/project/project-context.ts";
import { useTRPC } from "@/trpc/client.ts";

// The project's subscription keeps both of these live.

export function useJob(jobId: string | undefined): JobView | undefined {
  const { projectId } = useProject();
  return useQuery(useTRPC().jobs.get.queryOptions(jobId ? { projectId, jobId } : skipToken)).data;
}

/** The latest jobs on a version, a deployment or another row, oldest first. */
export function useJobsOf(subjectId: string): JobView[] {
  const { projectId } = useProject();
  return useQuery(useTRPC().jobs.list.queryOptions({ projectId, subjectId })).data ?? [];
}
