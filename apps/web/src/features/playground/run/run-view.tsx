import type { RunResult } from "@typeloom/workspace/playground";
import { CircleSlash, CircleX } from "lucide-react";
import { type ReactNode, useState } from "react";
import { cn } from "@/ui/cn.ts";
import { EmptyState } from "@/ui/empty-state.tsx";
import { Kbd } from "@/ui/kbd.tsx";
import { ErrorNotice } from "@/ui/notice.tsx";
import { Loading } from "@/ui/spinner.tsx";
import { Answers, type ViewChoice } from "../answers/answers.tsx";
import type { Run, RunRequest } from "./use-runs.ts";

/** `notice` explains the run's failure, if it had one. */
export function RunView({ run, ...shown }: ViewChoice & { run: Run | undefined; notice: ReactNode }) {
  return (
    <section aria-label="Answers" aria-busy={run?.status === "running"} className="flex h-full flex-col">
      {run === undefined && (
        <p className="m-auto text-subtle">
          Press <Kbd>Mod ↵</Kbd> to run the query.
        </p>
      )}
      {run?.status === "running" && <Loading label="Running" />}
      {run?.status === "error" && <ErrorNotice error={run.error} className="m-3" />}
      {run?.status === "cancelled" && (
        <EmptyState icon={CircleSlash} title="Cancelled" className="flex-1 py-0">
          Any write that had not yet been committed was rolled back. TypeDB cannot interrupt a read, so it may still be
          busy with one.
        </EmptyState>
      )}
      {run?.status === "done" && <Finished key={run.id} request={run.request} result={run.result} {...shown} />}
    </section>
  );
}

function Finished({
  request,
  result,
  notice,
  ...choice
}: ViewChoice & { request: RunRequest; result: RunResult; notice: ReactNode }) {
  const { results, failure } = result;
  // A commit that is refused comes after the last query.
  const failedAt = failure && (failure.query ?? results.length);
  const [chosen, choose] = useState(failedAt ?? results.length - 1);
  const steps = failedAt === undefined ? [...results.keys()] : [...results.keys(), failedAt];
  const shown = results[chosen];
  return (
    <>
      {(results.length > 1 || (failure?.query ?? 0) > 0) && (
        <nav aria-label="Queries of the script" className="flex shrink-0 gap-1 overflow-x-auto border-b px-3 py-1.5">
          {steps.map((index) => (
            <button
              key={index}
              type="button"
              aria-current={index === chosen}
              onClick={() => choose(index)}
              className={cn(
                "flex h-6 shrink-0 items-center gap-1 rounded-md px-2 text-xs font-medium hover:bg-hover",
                index === chosen ? "bg-hover" : "text-muted",
                index === failedAt && "text-danger",
              )}
            >
              {index === failedAt && <CircleX aria-hidden className="size-3" />}
              {index === failedAt && failure?.query === undefined ? "Commit" : `Query ${index + 1}`}
              {index === failedAt && " failed"}
            </button>
          ))}
        </nav>
      )}
      {shown ? (
        <Answers key={chosen} script={request.text} query={shown} run={result} {...choice} />
      ) : (
        <div className="overflow-y-auto">{notice}</div>
      )}
    </>
  );
}
