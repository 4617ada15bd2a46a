import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ObjectType } from "@typeloom/model";
import { Command } from "cmdk";
import { Search } from "lucide-react";
import { Popover } from "radix-ui";
import { useState } from "react";
import { messageOf } from "@/lib/errors.ts";
import { useTRPC } from "@/trpc/client.ts";
import { NOT_LIVE } from "@/trpc/query-client.ts";
import { Button } from "@/ui/button.tsx";
import { useDatabase } from "../database-context.tsx";
import { useSettled } from "../use-settled.ts";
import { InstanceName, type InstanceRef } from "./instance-name.tsx";

interface InstancePickerProps {
  label: string;
  /** Their subtypes are searched too. */
  types: readonly ObjectType[];
  /** Shows only an icon. */
  compact?: boolean;
  onPick(instance: InstanceRef): void;
}

export function InstancePicker({ label, types, compact, onPick }: InstancePickerProps) {
  const [open, setOpen] = useState(false);
  const [search, setSearch] = useState("");
  const settled = useSettled(search);
  const roots = types.filter((type) => !types.some((other) => other === type.supertype));
  const pick = (instance: InstanceRef) => {
    onPick(instance);
    setOpen(false);
  };
  return (
    <Popover.Root modal open={open} onOpenChange={setOpen}>
      <Popover.Trigger asChild>
        <Button icon={Search} className="relative justify-start px-2.5 font-normal text-muted">
          <span className={compact ? "sr-only" : "truncate"}>{label}</span>
        </Button>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          align="start"
          sideOffset={4}
          className="z-50 w-(--radix-popover-trigger-width) min-w-80 overflow-hidden rounded-lg border bg-raised shadow-float"
        >
          <Command label={label} shouldFilter={false}>
            <Command.Input
              value={search}
              onValueChange={setSearch}
              placeholder="Search"
              className="h-9 w-full border-b px-3 outline-none! placeholder:text-subtle"
            />
            <Command.List className="max-h-64 overflow-y-auto p-1">
              {roots.map((type) => (
                <Candidates key={type.label} type={type.label} search={settled} onPick={pick} />
              ))}
            </Command.List>
          </Command>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

function Candidates({ type, search, onPick }: { type: string; search: string; onPick(instance: InstanceRef): void }) {
  const input = { ...useDatabase().ids, type, search };
  const { data, error } = useQuery(
    useTRPC().data.list.queryOptions(input, { ...NOT_LIVE, placeholderData: keepPreviousData }),
  );
  if (!data?.instances.length) {
    return (
      <p className="px-2 py-1 text-subtle">{error ? messageOf(error) : data ? `No ${type} found` : "Searching"}</p>
    );
  }
  return data.instances.map(({ iid, kind, type, caption }) => (
    <Command.Item
      key={iid}
      value={iid}
      onSelect={() => onPick({ iid, kind, type, caption })}
      className="flex h-7 cursor-pointer items-center rounded-md px-2 data-[selected=true]:bg-hover"
    >
      <InstanceName instance={{ iid, kind, type, caption }} />
    </Command.Item>
  ));
}
