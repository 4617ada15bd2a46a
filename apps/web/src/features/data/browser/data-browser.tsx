"use client";

import { useQuery } from "@tanstack/react-query";
import type { ObjectType } from "@typeloom/model";
import { Dices, FileUp, Shapes } from "lucide-react";
import { useEffect, useMemo, useRef } from "react";
import { useCommands } from "@/features/shell/commands.ts";
import { useUrlState } from "@/lib/use-url-state.ts";
import { useTRPC } from "@/trpc/client.ts";
import { NOT_LIVE } from "@/trpc/query-client.ts";
import { Button } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { Loading, Spinner } from "@/ui/spinner.tsx";
import { useDatabase } from "../database-context.tsx";
import { LoadDialog } from "../load/load-dialog.tsx";
import { LoadReportDialog } from "../load/load-report.tsx";
import { SampleDialog } from "../load/sample-dialog.tsx";
import { useRefreshData } from "../use-refresh-data.ts";
import { InstanceList } from "./instance-list.tsx";
import { TypeList } from "./type-list.tsx";
import { useListView } from "./use-list-view.ts";

export function DataBrowser() {
  const { ids, schema, picker, canWrite } = useDatabase();
  const [label, setLabel] = useUrlState("type");
  /** `file`, `sample`, or the id of a load. */
  const [load, setLoad] = useUrlState("load");
  const [view, setView] = useListView();
  const counted = useQuery(useTRPC().data.counts.queryOptions(ids, NOT_LIVE));
  const counts = useMemo(() => counted.data && new Map(Object.entries(counted.data)), [counted.data]);

  const types = [...schema.entities.values(), ...schema.relations.values()];
  // With no type in the address, start from the one that has the most to show.
  const cells = (type: ObjectType) => (type.abstract ? -1 : (counts?.get(type.label) ?? 0) * type.owns.size);
  const [fullest] = types.toSorted((a, b) => cells(b) - cells(a));
  const type = types.find((each) => each.label === label) ?? (counted.isPending ? undefined : fullest);
  const choose = (next: string) => {
    setLabel(next);
    setView(undefined);
  };

  useCommands(
    useMemo(() => {
      const commands = [
        { group: "Data", title: "Load a file", icon: <FileUp />, run: () => setLoad("file") },
        { group: "Data", title: "Generate sample data", icon: <Dices />, run: () => setLoad("sample") },
      ];
      return canWrite ? commands : [];
    }, [canWrite, setLoad]),
  );
  const running = useRunningLoads();
  const close = () => setLoad(undefined);

  return (
    <div className="flex h-full bg-surface">
      <aside aria-label="Database" className="flex w-60 shrink-0 flex-col border-r bg-canvas max-md:w-40">
        <div className="flex h-11 shrink-0 items-center border-b px-2">{picker}</div>
        <TypeList counts={counts} current={type} onChoose={choose} />
        {canWrite && (
          <div className="flex flex-col border-t p-2 *:justify-start *:px-2 *:font-normal">
            {running.map(({ id, name }) => (
              <Button key={id} variant="ghost" onClick={() => setLoad(id)}>
                <Spinner className="text-accent" />
                <span className="truncate">Loading {name}</span>
              </Button>
            ))}
            <Button variant="ghost" icon={FileUp} onClick={() => setLoad("file")}>
              Load a file
            </Button>
            <Button variant="ghost" icon={Dices} onClick={() => setLoad("sample")}>
              Generate sample data
            </Button>
          </div>
        )}
      </aside>
      {type ? (
        <InstanceList
          key={type.label}
          type={type}
          view={view}
          onView={(next) => {
            setLabel(type.label);
            setView(next);
          }}
          onLoad={() => setLoad("file")}
        />
      ) : (
        <div className="flex-1">
          {counted.isPending ? (
            <Loading />
          ) : (
            <EmptyState icon={Shapes} title="This schema has no entity or relation types" />
          )}
        </div>
      )}
      {load === "file" && <LoadDialog onStarted={setLoad} onClose={close} />}
      {load === "sample" && <SampleDialog onStarted={setLoad} onClose={close} />}
      {load && load !== "file" && load !== "sample" && <LoadReportDialog loadId={load} onClose={close} />}
    </div>
  );
}

/** Also refreshes the data when one ends, which may be a teammate's or come after its dialog was closed. */
function useRunningLoads() {
  const loads = useQuery(useTRPC().loads.list.queryOptions(useDatabase().ids)).data;
  const ended = loads?.flatMap(({ id, ended }) => (ended ? [id] : [])).join();
  const seen = useRef(ended);
  const refresh = useRefreshData();
  useEffect(() => {
    if (seen.current !== undefined && seen.current !== ended) void refresh();
    seen.current = ended;
  }, [ended, refresh]);
  return loads?.filter((load) => !load.ended) ?? [];
}
