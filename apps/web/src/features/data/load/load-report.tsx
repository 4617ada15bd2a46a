import { useMutation, useQuery } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { useJobsOf } from "@/features/jobs/use-job.ts";
import { toCsv } from "@/features/playground/answers/csv.ts";
import { download } from "@/lib/download.ts";
import { plural } from "@/lib/plural.ts";
import { type Outputs, useTRPC } from "@/trpc/client.ts";
import { REFRESHES } from "@/trpc/query-client.ts";
import { Button } from "@/ui/button.tsx";
import { Dialog } from "@/ui/dialog.tsx";
import { Notice } from "@/ui/notice.tsx";
import { Prose } from "@/ui/prose.tsx";
import { QueryView } from "@/ui/query-view.tsx";
import { useDatabase } from "../database-context.tsx";
import { RejectedRows } from "./rejected-rows.tsx";

type Load = Outputs["loads"]["get"];

export function LoadReportDialog({ loadId, onClose }: { loadId: string; onClose(): void }) {
  const { ids, canWrite } = useDatabase();
  const trpc = useTRPC();
  const input = { projectId: ids.projectId, loadId };
  const query = useQuery(trpc.loads.get.queryOptions(input));
  const cancel = useMutation(trpc.loads.cancel.mutationOptions(REFRESHES));
  const live = useJobsOf(loadId).at(-1);
  const ended = query.data?.job.finishedAt != null;
  return (
    <Dialog title={query.data?.name ?? "Load"} onClose={onClose} className="w-[36rem]">
      <QueryView query={query}>
        {(load) => (ended ? <Report load={load} /> : <Progress job={live ?? load.job} />)}
      </QueryView>
      <div className="flex justify-end gap-2">
        {query.data && !ended && canWrite && (
          <Button
            variant="danger"
            busy={cancel.isPending || query.data.cancelledBy !== null}
            onClick={() => cancel.mutate(input)}
          >
            Cancel the load
          </Button>
        )}
        <Button variant={ended ? "primary" : "secondary"} onClick={onClose}>
          {ended ? "Done" : "Continue in the background"}
        </Button>
      </div>
    </Dialog>
  );
}

function Progress({ job }: { job: Load["job"] }) {
  const percent = Math.round(job.progress * 100);
  return (
    <div className="flex flex-col gap-2">
      <div
        role="progressbar"
        aria-label="Loading"
        aria-valuenow={percent}
        className="h-1.5 overflow-hidden rounded-full bg-hover"
      >
        <div className="h-full bg-accent-solid transition-[width]" style={{ width: `${Math.max(2, percent)}%` }} />
      </div>
      <p className="flex justify-between gap-3 text-xs text-subtle">
        <span className="truncate">{job.log.at(-1) ?? "Waiting for a worker"}</span> {percent}%
      </p>
    </div>
  );
}

const SUMMARIES = {
  query: (count: number) => `Ran and committed ${plural(count, "query", "queries")}`,
  row: (count: number) => `Loaded ${plural(count, "row")}`,
  instance: (count: number) => `Added ${plural(count, "instance")}`,
};

function Report({ load: { job, report, cancelledBy } }: { load: Load }) {
  const failure = job.status === "failed" && (
    <Notice tone={cancelledBy ? "warning" : "danger"} title="The load stopped">
      <Prose text={job.error ?? ""} />
      {cancelledBy && !report?.loaded && !report?.inDoubt && " Nothing was loaded."}
      {report?.nextLine &&
        !report.inDoubt &&
        ` The rows from line ${report.nextLine.toLocaleString("en")} on were not loaded.`}
    </Notice>
  );
  if (!report || (failure && report.loaded === 0)) return failure;
  const { unit, loaded, notes, columns, rejected, rejectedCount } = report;
  const saveRejected = () => {
    const rows = [
      ["Line", "Reason", ...columns],
      ...rejected.map(({ line, reason, cells }) => [String(line), reason, ...cells]),
    ];
    download("rejected-rows.csv", new Blob([toCsv(rows)], { type: "text/csv" }));
  };
  return (
    <>
      {failure}
      <Notice tone={loaded > 0 ? "success" : "warning"} title={SUMMARIES[unit](loaded)}>
        {[...(cancelledBy && !failure ? ["It finished before it could be cancelled."] : []), ...notes].join("\n")}
      </Notice>
      <RejectedRows
        title={`${plural(rejectedCount, "row")} rejected`}
        rows={rejected}
        action={
          <Button size="sm" variant="ghost" icon={Download} onClick={saveRejected}>
            {rejected.length < rejectedCount
              ? `Download the first ${rejected.length.toLocaleString("en")}`
              : "Download"}
          </Button>
        }
      />
    </>
  );
}
