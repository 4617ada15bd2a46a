import { Plus, X } from "lucide-react";
import { reveal } from "@/lib/reveal.ts";
import { IconButton } from "@/ui/button.tsx";
import { cn } from "@/ui/cn.ts";
import { type Tab, titleOf } from "./tab-set.ts";
import type { TabActions } from "./use-tabs.ts";

/** An unsaved query is known by the first type that it mentions. */
function nameOf({ path, text = "" }: Tab): string {
  if (path) return titleOf(path);
  const type = /\bisa!?\s+([\p{L}_][\p{L}\p{N}_-]*)/u.exec(text)?.[1];
  return type ? `Query on ${type}` : "New query";
}

export function TabBar({
  tabs,
  active,
  actions,
}: {
  tabs: readonly Tab[];
  active: Tab | undefined;
  actions: TabActions;
}) {
  return (
    <nav
      aria-label="Open queries"
      className="flex h-11 shrink-0 items-center bg-canvas pr-2 shadow-[inset_0_-1px_var(--line)]"
    >
      <ul className="flex h-full min-w-0 overflow-x-auto [scrollbar-width:none]">
        {tabs.map((tab) => (
          <li
            // A name that grows must be scrolled into view again.
            key={`${tab.id} ${nameOf(tab)}`}
            ref={tab === active ? reveal : undefined}
            className={cn(
              "group flex max-w-56 min-w-28 shrink-0 items-center border-r pr-1.5",
              tab === active ? "bg-surface" : "text-muted hover:text-fg",
            )}
          >
            <button
              type="button"
              aria-current={tab === active}
              onClick={() => actions.select(tab.id)}
              onAuxClick={(event) => event.button === 1 && actions.close(tab.id)}
              className="flex h-full min-w-0 flex-1 items-center gap-1.5 pr-1 pl-3.5"
            >
              <span className="truncate">{nameOf(tab)}</span>
              {tab.path && tab.text !== undefined && (
                <span role="img" aria-label="edited" className="size-1.5 shrink-0 rounded-full bg-accent" />
              )}
            </button>
            <button
              type="button"
              aria-label={`Close ${nameOf(tab)}`}
              onClick={() => actions.close(tab.id)}
              className={cn(
                "rounded p-1 text-subtle group-hover:opacity-100 hover:bg-hover focus-visible:opacity-100",
                tab !== active && "opacity-0",
              )}
            >
              <X aria-hidden className="size-3" />
            </button>
          </li>
        ))}
      </ul>
      <IconButton icon={Plus} label="New tab" className="ml-1.5" onClick={() => actions.open({ text: "" })} />
    </nav>
  );
}
