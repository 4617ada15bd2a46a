import { useQueryClient } from "@tanstack/react-query";
import { useSubscription } from "@trpc/tanstack-react-query";
import { useRef } from "react";
import { usePageVisible } from "@/lib/use-page-visible.ts";
import { useTRPC } from "@/trpc/client.ts";
import { refreshLiveQueries } from "@/trpc/query-client.ts";

const GATHER_MS = 100;

/** Keeps every query of the page fresh from one subscription: jobs arrive whole, and the rest is fetched again. */
export function useLiveProject(projectId: string): void {
  const trpc = useTRPC();
  const client = useQueryClient();
  const refresh = useRef<ReturnType<typeof setTimeout>>(undefined);

  useSubscription(
    trpc.jobs.watch.subscriptionOptions(
      { projectId },
      {
        enabled: usePageVisible(),
        onData(event) {
          if (event.kind === "changed") {
            refresh.current ??= setTimeout(() => {
              refresh.current = undefined;
              void refreshLiveQueries(client);
            }, GATHER_MS);
            return;
          }
          const { job } = event;
          client.setQueryData(trpc.jobs.get.queryKey({ projectId, jobId: job.id }), job);
          if (!job.subjectId) return;
          client.setQueryData(trpc.jobs.list.queryKey({ projectId, subjectId: job.subjectId }), (jobs) =>
            jobs?.some(({ id }) => id === job.id)
              ? jobs.map((known) => (known.id === job.id ? job : known))
              : jobs && [...jobs, job],
          );
        },
      },
    ),
  );
}
