import { useQuery, useQueryClient } from "@tanstack/react-query";
import type { RunInput, RunResult } from "@typeloom/workspace/playground";
import { useRef, useState } from "react";
import { useDatabase } from "@/features/data/database-context.tsx";
import { useRefreshData } from "@/features/data/use-refresh-data.ts";
import { useTRPC, useTRPCClient } from "@/trpc/client.ts";

export type RunSettings = Pick<RunInput, "mode" | "limits">;
export type RunRequest = Pick<RunInput, "text" | "given" | "waiveTypeErrors"> & RunSettings;

export type Run = { readonly id: number; readonly request: RunRequest } & (
  | { readonly status: "running"; cancel(): void }
  | { readonly status: "cancelled" }
  | { readonly status: "error"; readonly error: unknown }
  | { readonly status: "done"; readonly result: RunResult }
);

/** The latest run of each tab. One goes on while another tab is shown. */
export function useRuns() {
  const { ids } = useDatabase();
  const [trpc, client, queryClient, refreshData] = [useTRPC(), useTRPCClient(), useQueryClient(), useRefreshData()];
  const held = useQuery(trpc.playground.held.queryOptions(ids)).data;
  const [runs, setRuns] = useState<ReadonlyMap<string, Run>>(new Map());
  const counter = useRef(0);

  async function start(tabId: string, request: RunRequest): Promise<void> {
    if (runs.get(tabId)?.status === "running") return;
    const head = { id: ++counter.current, request };
    const show = (run: Run) => setRuns((all) => new Map(all).set(tabId, run));
    const controller = new AbortController();
    show({ ...head, status: "running", cancel: () => controller.abort() });

    const ended = await client.playground.run
      .mutate({ ...ids, ...request, heldId: held?.id }, { signal: controller.signal })
      .then(
        (result): Run => ({ ...head, status: "done", result }),
        (error): Run =>
          controller.signal.aborted ? { ...head, status: "cancelled" } : { ...head, status: "error", error },
      );
    // The next run must know whether a transaction is held.
    if (held || request.mode === "hold") await queryClient.invalidateQueries(trpc.playground.held.queryFilter(ids));
    show(ended);
    void queryClient.invalidateQueries(trpc.playground.history.queryFilter(ids));
    if (ended.status === "done" && ended.result.outcome === "committed") void refreshData();
  }

  /** What was pending in a transaction has become one thing or the other. */
  function settle(outcome: "committed" | "rolled-back"): void {
    const settled = (run: Run): Run =>
      run.status === "done" && run.result.outcome === "pending" ? { ...run, result: { ...run.result, outcome } } : run;
    setRuns((all) => new Map([...all].map(([tabId, run]) => [tabId, settled(run)])));
  }

  return { runs, held, start, settle };
}
