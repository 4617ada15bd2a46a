import { useMutation, useQuery } from "@tanstack/react-query";
import { CircleAlert, FileCode2 } from "lucide-react";
import { useState } from "react";
import { useDatabase } from "@/features/data/database-context.tsx";
import { plural } from "@/lib/plural.ts";
import { type Outputs, useTRPC } from "@/trpc/client.ts";
import { REFRESHES } from "@/trpc/query-client.ts";
import { Button } from "@/ui/button.tsx";
import { cn } from "@/ui/cn.ts";
import { QueryView } from "@/ui/query-view.tsx";
import { RelativeTime } from "@/ui/relative-time.tsx";
import { Segmented } from "@/ui/segmented.tsx";
import { summaryOf, type Tab, titleOf } from "../tabs/tab-set.ts";

export type SavedQuery = Outputs["playground"]["saved"]["queries"][number];

interface SidebarProps {
  saved: readonly SavedQuery[];
  activePath: string | undefined;
  onOpen(tab: Partial<Tab>): void;
}

const LISTS = [
  { value: "saved", label: "Saved" },
  { value: "history", label: "History" },
] as const;

export function Sidebar(props: SidebarProps) {
  const [list, setList] = useState<"saved" | "history">("saved");
  return (
    <aside aria-label="Queries" className="flex w-60 shrink-0 flex-col border-r bg-canvas max-md:w-40">
      <div className="flex h-11 shrink-0 items-center border-b px-2">{useDatabase().picker}</div>
      <Segmented
        label="List"
        value={list}
        onChange={(next) => setList(next)}
        options={LISTS}
        className="m-2 w-auto *:flex-1 *:justify-center"
      />
      <div className="min-h-0 flex-1 overflow-y-auto px-2 pb-2">
        {list === "saved" ? <SavedList {...props} /> : <HistoryList onOpen={props.onOpen} />}
      </div>
    </aside>
  );
}

const NOTE = "px-2 py-3 text-xs leading-5 text-subtle";

function SavedList({ saved, activePath, onOpen }: SidebarProps) {
  if (saved.length === 0) {
    return (
      <p className={NOTE}>
        Save a query to share it with your team. It joins the project, and is checked against every schema change.
      </p>
    );
  }
  return (
    <ul>
      {saved.map(({ path, problem }) => (
        <li key={path}>
          <button
            type="button"
            aria-current={path === activePath}
            title={problem ?? path}
            onClick={() => onOpen({ path })}
            className={cn(
              "flex h-7 w-full items-center gap-2 rounded-md px-2 hover:bg-hover",
              path === activePath ? "bg-hover" : "text-muted",
            )}
          >
            {problem ? (
              <CircleAlert
                role="img"
                aria-label="Does not fit the draft schema:"
                className="size-3.5 shrink-0 text-danger"
              />
            ) : (
              <FileCode2 aria-hidden className="size-3.5 shrink-0 text-subtle" />
            )}
            <span className="truncate">{titleOf(path)}</span>
          </button>
        </li>
      ))}
    </ul>
  );
}

function HistoryList({ onOpen }: Pick<SidebarProps, "onOpen">) {
  const { ids } = useDatabase();
  const trpc = useTRPC();
  const history = useQuery(trpc.playground.history.queryOptions(ids));
  const clear = useMutation(trpc.playground.clearHistory.mutationOptions(REFRESHES));
  return (
    <QueryView query={history}>
      {(runs) =>
        runs.length === 0 ? (
          <p className={NOTE}>The queries that you run here will be listed, for your eyes only.</p>
        ) : (
          <>
            <ul>
              {runs.map(({ id, text, given, outcome, answers, createdAt }) => (
                <li key={id}>
                  <button
                    type="button"
                    onClick={() => onOpen({ text, given })}
                    className="w-full rounded-md px-2 py-1.5 text-left text-xs hover:bg-hover"
                  >
                    <span className="line-clamp-2 font-mono text-[11px] wrap-anywhere">{summaryOf(text)}</span>
                    <span className="mt-0.5 flex justify-between gap-2 text-subtle">
                      {outcome === "failed" || outcome === "lost" ? (
                        <span className="text-danger">Failed</span>
                      ) : (
                        plural(answers, "answer")
                      )}
                      <RelativeTime date={createdAt} />
                    </span>
                  </button>
                </li>
              ))}
            </ul>
            <Button variant="ghost" size="sm" busy={clear.isPending} onClick={() => clear.mutate(ids)} className="mt-1">
              Clear history
            </Button>
          </>
        )
      }
    </QueryView>
  );
}
