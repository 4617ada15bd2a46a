"use client";

import { Command as Cmdk, defaultFilter } from "cmdk";
import { Search } from "lucide-react";
import { Dialog } from "radix-ui";
import { useEffect, useRef, useState } from "react";
import { Button } from "@/ui/button.tsx";
import { Kbd } from "@/ui/kbd.tsx";
import { type Command, useOfferedCommands } from "./commands.ts";

/** A large schema offers thousands of commands. */
const SHOWN_PER_GROUP = 12;

export function CommandPalette() {
  const [open, setOpen] = useState(false);
  const chosen = useRef<Command>(undefined);
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      if (event.key !== "k" || !(event.metaKey || event.ctrlKey)) return;
      event.preventDefault();
      setOpen((wasOpen) => !wasOpen);
    }
    window.addEventListener("keydown", onKeyDown);
    return () => window.removeEventListener("keydown", onKeyDown);
  }, []);

  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <Dialog.Trigger asChild>
        <Button variant="ghost" size="sm" icon={Search}>
          <span className="sr-only">Search and commands</span>
          <Kbd>Mod K</Kbd>
        </Button>
      </Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="fixed inset-0 z-40 bg-black/45" />
        <Dialog.Content
          aria-describedby={undefined}
          // The command runs once the dialog has let go of the focus, so that it can move it.
          onCloseAutoFocus={(event) => {
            if (!chosen.current) return;
            event.preventDefault();
            chosen.current.run();
            chosen.current = undefined;
          }}
          className="fixed top-[14vh] left-1/2 z-40 w-[34rem] max-w-[calc(100vw-2rem)] -translate-x-1/2 overflow-hidden rounded-xl border bg-raised shadow-float"
        >
          <Dialog.Title className="sr-only">Command palette</Dialog.Title>
          <CommandList
            onChoose={(command) => {
              chosen.current = command;
              setOpen(false);
            }}
          />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

function CommandList({ onChoose }: { onChoose(command: Command): void }) {
  const [search, setSearch] = useState("");
  const matches = useOfferedCommands()
    .map((command) => ({ command, score: search ? defaultFilter(command.title, search) : 1 }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ command }) => command);

  return (
    <Cmdk label="Command" shouldFilter={false} loop>
      <Cmdk.Input
        value={search}
        onValueChange={setSearch}
        placeholder="Search or run a command…"
        className="h-11 w-full border-b bg-transparent px-4 outline-none placeholder:text-subtle"
      />
      <Cmdk.List className="max-h-96 overflow-y-auto p-1.5">
        <Cmdk.Empty className="p-6 text-center text-subtle">Nothing matches.</Cmdk.Empty>
        {[...new Set(matches.map(({ group }) => group))].map((group) => (
          <Cmdk.Group
            key={group}
            heading={<span className="block px-2.5 pt-2 pb-1 text-xs text-subtle">{group}</span>}
            value={group}
          >
            {matches
              .filter((command) => command.group === group)
              .slice(0, SHOWN_PER_GROUP)
              .map((command) => (
                <Cmdk.Item
                  key={command.title}
                  value={`${group}/${command.title}`}
                  onSelect={() => onChoose(command)}
                  className="flex h-8 cursor-pointer items-center gap-2.5 rounded-md px-2.5 data-[selected=true]:bg-hover [&>svg]:size-3.5 [&>svg]:shrink-0"
                >
                  {command.icon}
                  <span className="flex-1 truncate">{command.title}</span>
                  {command.shortcut && <Kbd>{command.shortcut}</Kbd>}
                </Cmdk.Item>
              ))}
          </Cmdk.Group>
        ))}
      </Cmdk.List>
    </Cmdk>
  );
}
