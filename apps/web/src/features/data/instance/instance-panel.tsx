"use client";

import { useQuery } from "@tanstack/react-query";
import { Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { type Outputs, useTRPC } from "@/trpc/client.ts";
import { NOT_LIVE } from "@/trpc/query-client.ts";
import { IconButton } from "@/ui/button.tsx";
import { QueryView } from "@/ui/query-view.tsx";
import { useDatabase } from "../database-context.tsx";
import { SidePanel } from "../side-panel.tsx";
import { DeleteInstanceDialog } from "./delete-instance-dialog.tsx";
import { InstanceDialog } from "./instance-dialog.tsx";
import { InstanceName, type InstanceRef } from "./instance-name.tsx";

export type Neighbourhood = Outputs["data"]["inspect"];
export type Instance = Neighbourhood["instance"];

interface InstancePanelProps {
  instance: InstanceRef;
  onSelect(instance: InstanceRef | undefined): void;
  /** What the page can do with everything that is connected to the instance. */
  action?(neighbourhood: Neighbourhood): ReactNode;
}

export function InstancePanel({ instance: ref, onSelect, action }: InstancePanelProps) {
  const { ids, canWrite } = useDatabase();
  const query = useQuery(useTRPC().data.inspect.queryOptions({ ...ids, iid: ref.iid, type: ref.type }, NOT_LIVE));
  const [dialog, setDialog] = useState<"edit" | "delete">();
  const close = () => setDialog(undefined);
  const actions = canWrite && query.data && (
    <>
      <IconButton icon={Pencil} label="Edit" onClick={() => setDialog("edit")} />
      <IconButton icon={Trash2} label="Delete" onClick={() => setDialog("delete")} />
    </>
  );
  return (
    <SidePanel
      label="Instance"
      title={<InstanceName instance={query.data?.instance ?? ref} />}
      actions={actions}
      onClose={() => onSelect(undefined)}
    >
      <QueryView query={query}>
        {(found) => (
          <>
            {action?.(found)}
            <Details found={found} onSelect={onSelect} />
            {dialog === "edit" && (
              <InstanceDialog type={found.instance.type} instance={found.instance} onClose={close} />
            )}
            {dialog === "delete" && (
              <DeleteInstanceDialog found={found} onClose={close} onDeleted={() => onSelect(undefined)} />
            )}
          </>
        )}
      </QueryView>
    </SidePanel>
  );
}

function Details({
  found: { instance, relations, truncated },
  onSelect,
}: {
  found: Neighbourhood;
  onSelect(instance: InstanceRef): void;
}) {
  const link = (target: InstanceRef) => (
    <button type="button" onClick={() => onSelect(target)} className="block max-w-full rounded hover:underline">
      <InstanceName instance={target} />
    </button>
  );
  const players = (links: Instance["links"]) =>
    links.map(({ role, player }) => (
      <Entry key={`${role} ${player.iid}`} name={role}>
        {link(player)}
      </Entry>
    ));
  return (
    <>
      <dl className="flex flex-col gap-1.5 text-xs">
        {players(instance.links)}
        {instance.attributes
          .toSorted((a, b) => a.type.localeCompare(b.type))
          .map(({ type, text }) => (
            <Entry key={`${type} ${text}`} name={type}>
              <span className="font-mono break-words whitespace-pre-wrap">{text}</span>
            </Entry>
          ))}
        <Entry name="IID">
          <span className="font-mono text-[11px] break-all text-subtle">{instance.iid}</span>
        </Entry>
      </dl>
      {relations.length > 0 && (
        <section className="flex flex-col gap-2 text-xs">
          <h3 className="font-medium text-muted">
            {truncated ? `The first ${relations.length} of its relations` : "Relations"}
          </h3>
          {relations.map((relation) => (
            <div key={relation.iid} className="flex flex-col gap-1.5 rounded-md border p-2">
              <div className="flex items-center justify-between gap-2">
                {link(relation)}
                <span className="truncate text-subtle">
                  as{" "}
                  {relation.links
                    .filter(({ player }) => player.iid === instance.iid)
                    .map(({ role }) => role)
                    .join(", ")}
                </span>
              </div>
              <dl className="flex flex-col gap-1.5 empty:hidden">
                {players(relation.links.filter(({ player }) => player.iid !== instance.iid))}
              </dl>
            </div>
          ))}
        </section>
      )}
    </>
  );
}

function Entry({ name, children }: { name: string; children: ReactNode }) {
  return (
    <div className="grid grid-cols-[minmax(0,1fr)_minmax(0,2fr)] gap-2">
      <dt className="truncate text-subtle" title={name}>
        {name}
      </dt>
      <dd>{children}</dd>
    </div>
  );
}
