import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ObjectType } from "@typeloom/model";
import type { ListView } from "@typeloom/workspace/data-client";
import { ChevronLeft, ChevronRight, FileUp, Inbox, Plus, RotateCw, SearchX, SquareTerminal } from "lucide-react";
import { useEffect, useEffectEvent, useState } from "react";
import { textFragment } from "@/features/playground/library/links.ts";
import { useProject } from "@/features/project/project-context.ts";
import { type Outputs, useTRPC } from "@/trpc/client.ts";
import { NOT_LIVE } from "@/trpc/query-client.ts";
import { Button, IconButton, LinkButton } from "@/ui/button.tsx";
import { EmptyState } from "@/ui/empty-state.tsx";
import { Input } from "@/ui/form.tsx";
import { KindIcon } from "@/ui/kind-icon.tsx";
import { QueryView } from "@/ui/query-view.tsx";
import { useDatabase } from "../database-context.tsx";
import { InstanceDialog } from "../instance/instance-dialog.tsx";
import type { InstanceRef } from "../instance/instance-name.tsx";
import { InstancePanel } from "../instance/instance-panel.tsx";
import { useRefreshData } from "../use-refresh-data.ts";
import { useSettled } from "../use-settled.ts";
import { AddFilter, FilterChips } from "./filter-bar.tsx";
import { InstanceGrid } from "./instance-grid.tsx";

interface InstanceListProps {
  type: ObjectType;
  view: ListView;
  onView(view: ListView): void;
  onLoad(): void;
}

export function InstanceList({ type, view, onView, onLoad }: InstanceListProps) {
  const { ids, environment, canWrite } = useDatabase();
  const { href } = useProject();
  const options = { ...NOT_LIVE, placeholderData: keepPreviousData };
  const query = useQuery(useTRPC().data.list.queryOptions({ ...ids, type: type.label, ...view }, options));
  const refresh = useRefreshData();
  const [selected, select] = useState<InstanceRef>();
  const [adding, setAdding] = useState(false);
  const narrow = (change: Partial<ListView>) => onView({ ...view, ...change, page: 0 });
  const narrowed = view.search !== "" || view.filters.length > 0 || view.page > 0;

  const addButton = canWrite && !type.abstract && (
    <Button size="sm" variant="primary" icon={Plus} onClick={() => setAdding(true)}>
      New {type.label}
    </Button>
  );
  const empty = narrowed ? (
    <EmptyState icon={SearchX} title={`No ${type.label} matches`} className="h-full" />
  ) : (
    <EmptyState
      icon={Inbox}
      title={`There is no ${type.label} yet`}
      className="h-full"
      action={
        canWrite && (
          <Button icon={FileUp} onClick={onLoad}>
            Load data
          </Button>
        )
      }
    >
      {canWrite && "Add one by hand, load a TypeQL script or a CSV file, or generate sample data."}
    </EmptyState>
  );

  return (
    <div className="flex min-w-0 flex-1 flex-col">
      <div className="flex h-11 shrink-0 items-center gap-1.5 border-b px-3">
        <h1 className="mr-auto flex min-w-0 items-center gap-2 pl-1 font-semibold">
          <KindIcon kind={type.kind} /> <span className="truncate">{type.label}</span>
        </h1>
        <SearchBox initial={view.search} onSearch={(search) => narrow({ search })} />
        <AddFilter type={type} onAdd={(filter) => narrow({ filters: [...view.filters, filter] })} />
        <LinkButton
          size="sm"
          variant="ghost"
          icon={SquareTerminal}
          href={href("playground", { env: environment.name }) + textFragment(query.data?.query ?? "")}
        >
          Query
        </LinkButton>
        <IconButton icon={RotateCw} label="Refresh" busy={query.isFetching} onClick={refresh} />
        {addButton}
      </div>
      <FilterChips filters={view.filters} onChange={(filters) => narrow({ filters })} />
      <div className="flex min-h-0 flex-1">
        <div className="flex min-w-0 flex-1 flex-col">
          <QueryView query={query}>
            {(page) => (
              <>
                <div className="min-h-0 flex-1">
                  {page.instances.length === 0 ? (
                    empty
                  ) : (
                    <InstanceGrid
                      key={view.page}
                      type={type}
                      instances={page.instances}
                      firstRow={view.page * page.pageSize + 1}
                      selected={selected}
                      onSelect={select}
                      sort={view.sort && { key: view.sort.attribute, descending: view.sort.descending }}
                      onSort={(sort) => narrow({ sort: sort && { attribute: sort.key, descending: sort.descending } })}
                    />
                  )}
                </div>
                <Pager index={view.page} page={page} onPage={(index) => onView({ ...view, page: index })} />
              </>
            )}
          </QueryView>
        </div>
        {selected && <InstancePanel instance={selected} onSelect={select} />}
      </div>
      {adding && <InstanceDialog type={type.label} onSaved={select} onClose={() => setAdding(false)} />}
    </div>
  );
}

function SearchBox({ initial, onSearch }: { initial: string; onSearch(search: string): void }) {
  const [text, setText] = useState(initial);
  const settled = useSettled(text);
  const report = useEffectEvent((search: string) => search !== initial && onSearch(search));
  useEffect(() => void report(settled), [settled]);
  return (
    <Input
      type="search"
      aria-label="Search"
      placeholder="Search text"
      maxLength={500}
      value={text}
      onChange={(event) => setText(event.target.value)}
      className="h-7 w-48 text-xs"
    />
  );
}

function Pager({
  index,
  page: { total, pageSize },
  onPage,
}: {
  index: number;
  page: Outputs["data"]["list"];
  onPage(index: number): void;
}) {
  if (total === 0 && index === 0) return null;
  const [first, last] = [index * pageSize + 1, (index + 1) * pageSize].map((row) =>
    Math.min(row, total).toLocaleString("en"),
  );
  return (
    <div className="flex h-9 shrink-0 items-center gap-1 border-t pr-2 pl-4 text-xs text-subtle">
      <p role="status" className="mr-auto tabular-nums">
        {first}–{last} of {total.toLocaleString("en")}
      </p>
      <IconButton icon={ChevronLeft} label="Previous page" disabled={index === 0} onClick={() => onPage(index - 1)} />
      <IconButton
        icon={ChevronRight}
        label="Next page"
        disabled={(index + 1) * pageSize >= total}
        onClick={() => onPage(index + 1)}
      />
    </div>
  );
}
