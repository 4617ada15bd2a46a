import { skipToken, useInfiniteQuery, useQuery } from "@tanstack/react-query";
import type { ProjectTree } from "@typeloom/model";
import { useProject } from "@/features/project/project-context.ts";
import { useTRPC } from "@/trpc/client.ts";
import { BY_CURSOR, NOT_LIVE } from "@/trpc/query-client.ts";

const NOTHING: ProjectTree = {};

/** A version's files, which never change. Null stands for the time before the first version. */
export function useVersionTree(number: number | null | undefined): ProjectTree | undefined {
  const { projectId } = useProject();
  const options = useTRPC().versions.tree.queryOptions(number ? { projectId, number } : skipToken, {
    ...NOT_LIVE,
    staleTime: Number.POSITIVE_INFINITY,
  });
  const { data } = useQuery(options);
  return number === null ? NOTHING : data;
}

export function useVersionPages() {
  const { projectId } = useProject();
  return useInfiniteQuery(useTRPC().versions.list.infiniteQueryOptions({ projectId }, BY_CURSOR));
}
