import { parseExactJson, type QueryAnswer, stringifyExactJson } from "@typeloom/typedb/wire";
import type { QueryResult, RunResult } from "@typeloom/workspace/playground";
import { Braces, ChartBarBig, Download, SearchX, Table2, Waypoints } from "lucide-react";
import dynamic from "next/dynamic";
import { useMemo, useRef } from "react";
import { toast } from "sonner";
import { download } from "@/lib/download.ts";
import { messageOf } from "@/lib/errors.ts";
import { plural } from "@/lib/plural.ts";
import { Badge } from "@/ui/badge.tsx";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { Menu, MenuItem } from "@/ui/menu.tsx";
import { Segmented } from "@/ui/segmented.tsx";
import { Loading } from "@/ui/spinner.tsx";
import { chartSeries } from "../chart/chart-series.ts";
import { ChartView } from "../chart/chart-view.tsx";
import type { Picture } from "../picture.ts";
import { outlineOf } from "../run/query-outline.ts";
import { answerJson, answerTable } from "./answer-table.ts";
import { toCsv } from "./csv.ts";
import { JsonView } from "./json-view.tsx";
import { TableView } from "./table-view.tsx";
import { useCaptions } from "./use-captions.ts";

// Sigma needs WebGL as soon as it is imported.
const GraphView = dynamic(() => import("../graph/graph-view.tsx").then((module) => module.GraphView), {
  ssr: false,
  loading: () => <Loading />,
});

const OUTCOMES = {
  read: null,
  committed: <Badge tone="success">Committed</Badge>,
  "rolled-back": <Badge>Rolled back</Badge>,
  pending: <Badge tone="warning">In transaction</Badge>,
  failed: <Badge tone="danger">Script failed</Badge>,
  lost: <Badge tone="danger">Rolled back</Badge>,
};

export interface ViewChoice {
  /** Used where these answers allow it. */
  view: string | undefined;
  onView(view: string): void;
}

interface AnswersProps extends ViewChoice {
  script: string;
  query: QueryResult;
  run: RunResult;
}

export function Answers({ script, query, run, view: wanted, onView }: AnswersProps) {
  const { answer, order, table, series } = useMemo(() => {
    const answer = parseExactJson(query.answer) as unknown as QueryAnswer;
    const { order, groups } = outlineOf(script, query.span);
    const table = answerTable(answer, order);
    return { answer, order, table, series: chartSeries(table, groups) };
  }, [script, query]);
  const captions = useCaptions(table, run.outcome === "read" || run.outcome === "committed");
  const picture = useRef<Picture>(null);

  const isDocuments = answer.answerType === "conceptDocuments";
  const views = [
    { value: "table", label: "Table", icon: Table2 },
    { value: "json", label: "JSON", icon: Braces },
    { value: "graph", label: "Graph", icon: Waypoints, disabled: isDocuments },
    { value: "chart", label: "Chart", icon: ChartBarBig, disabled: series.length === 0 },
  ];
  const view =
    views.find(({ value, disabled }) => value === wanted && !disabled)?.value ?? (isDocuments ? "json" : "table");
  const json = useMemo(() => (view === "json" ? answerJson(answer, order) : []), [view, answer, order]);

  const save = (extension: string, type: string, content: BlobPart) =>
    download(`answers.${extension}`, new Blob([content], { type }));
  return (
    <>
      <div className="flex h-11 shrink-0 items-center gap-3 border-b px-3">
        <Segmented label="View" value={view} onChange={onView} options={views} />
        <p role="status" className="ml-auto flex items-center gap-2 truncate text-xs text-subtle">
          {OUTCOMES[run.outcome]}
          <span>
            <span className="text-fg">{plural(query.count, "answer")}</span> in {run.elapsedMs.toLocaleString("en")} ms
          </span>
        </p>
        <Menu
          align="end"
          trigger={
            <Button variant="ghost" size="sm" icon={Download} disabled={query.count === 0}>
              Export
            </Button>
          }
        >
          <MenuItem onSelect={() => save("csv", "text/csv", toCsv([table.columns, ...table.rows]))}>CSV</MenuItem>
          <MenuItem onSelect={() => save("json", "application/json", stringifyExactJson(answerJson(answer, order), 2))}>
            JSON
          </MenuItem>
          <MenuItem
            disabled={view !== "graph" && view !== "chart"}
            onSelect={() =>
              picture.current?.toPng().then(
                (png) => save("png", "image/png", png),
                (error) => toast.error(messageOf(error)),
              )
            }
          >
            PNG of the graph or chart
          </MenuItem>
        </Menu>
      </div>
      {query.truncated && (
        <p role="status" className="shrink-0 border-b border-warning/25 bg-warning/8 px-3.5 py-1.5 text-xs">
          Only the first {plural(query.count, "answer")} are shown. Raise the limit under Limits, or page through the
          rest.
          {answer.queryType === "write" && " The write itself ran in full."}
        </p>
      )}
      <div className="flex min-h-0 flex-1">
        {query.count === 0 ? (
          <EmptyState icon={SearchX} title="No answers" className="flex-1 py-0">
            Nothing in the database fits this pattern.
          </EmptyState>
        ) : view === "graph" && answer.answerType === "conceptRows" ? (
          <GraphView ref={picture} rows={answer.answers} structure={answer.query} captions={captions} />
        ) : view === "chart" ? (
          <ChartView ref={picture} series={series} />
        ) : view === "json" ? (
          <JsonView json={json} />
        ) : (
          <TableView table={table} variables={!isDocuments} captions={captions} />
        )}
      </div>
    </>
  );
}
