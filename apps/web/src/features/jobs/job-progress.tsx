"use client";

import type { JobView } from "@typeloom/workspace/jobs";
import { ChevronRight, CircleCheck, CircleDashed, CircleX } from "lucide-react";
import { Card } from "@/ui/page.tsx";
import { Prose } from "@/ui/prose.tsx";
import { Spinner } from "@/ui/spinner.tsx";
import { useJobsOf } from "./use-job.ts";

const STATES = {
  queued: { word: "waiting", icon: <CircleDashed aria-hidden className="size-4 shrink-0 text-subtle" /> },
  running: { word: "running", icon: <Spinner className="size-4 text-accent" /> },
  succeeded: { word: "done", icon: <CircleCheck aria-hidden className="size-4 shrink-0 text-success" /> },
  failed: { word: "failed", icon: <CircleX aria-hidden className="size-4 shrink-0 text-danger" /> },
};

/** One job: its state, its latest line, and its whole log on request. */
export function JobProgress({ job }: { job: JobView }) {
  const { word, icon } = STATES[job.status];
  const failure = job.status === "failed" ? job.error : null;
  return (
    <details className="group relative" aria-label={`${job.title}: ${word}`}>
      <summary className="flex list-none items-center gap-2.5 px-4 py-2.5 hover:bg-hover/60">
        {icon}
        <span className="shrink-0 font-medium">{job.title}</span>
        <span className={`min-w-0 flex-1 truncate ${failure ? "text-danger" : "text-subtle"}`}>
          <Prose text={failure ?? job.log.at(-1) ?? (job.status === "queued" ? "Waiting for a worker" : "")} />
        </span>
        <ChevronRight aria-hidden className="size-3.5 shrink-0 text-subtle group-open:rotate-90" />
        {job.status === "running" && (
          <span
            aria-hidden
            className="absolute top-0 left-0 h-0.5 bg-accent transition-[width]"
            style={{ width: `${job.progress * 100}%` }}
          />
        )}
      </summary>
      <pre
        role="log"
        className="border-t bg-canvas px-4 py-2.5 font-mono text-xs leading-5 break-words whitespace-pre-wrap text-muted"
      >
        {[...job.log, ...(failure ? [failure] : [])].join("\n") || "Nothing has been logged."}
      </pre>
    </details>
  );
}

export function JobsOf({ subjectId, last = 8 }: { subjectId: string; last?: number }) {
  const jobs = useJobsOf(subjectId).slice(-last);
  if (jobs.length === 0) return null;
  return (
    <Card className="divide-y">
      {jobs.map((job) => (
        <JobProgress key={job.id} job={job} />
      ))}
    </Card>
  );
}
