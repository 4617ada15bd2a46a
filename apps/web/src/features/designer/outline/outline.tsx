import { useVirtualizer } from "@tanstack/react-virtual";
import { ChevronRight, Search } from "lucide-react";
import { type KeyboardEvent, useEffect, useId, useMemo, useRef, useState } from "react";
import { cn } from "@/ui/cn.ts";
import { PANELS } from "../commands/panels.ts";
import { SiteIcon } from "../site-icon.tsx";
import { useBench, useWorkbench } from "../state/context.ts";
import { idOf } from "../state/selection.ts";
import { type OutlineRow, outlineOf } from "./outline-rows.ts";

const ROW_HEIGHT = 26;

/** A section's heading when it has no `row`. */
interface Item {
  readonly id: string;
  readonly row?: OutlineRow;
  readonly canFold: boolean;
}

/** The type tree. It is one tab stop: arrows move in it, from the search field too. */
export function Outline() {
  const workbench = useWorkbench();
  const schema = useBench("hierarchy");
  const selection = useBench("selection");
  const [search, setSearch] = useState("");
  const [folded, setFolded] = useState<ReadonlySet<string>>(new Set());
  const [heading, setHeading] = useState<string>();
  const scroller = useRef<HTMLDivElement>(null);
  const prefix = useId();

  const items = useMemo(() => {
    const wanted = search.trim().toLowerCase();
    const isOpen = (id: string) => wanted !== "" || !folded.has(id);
    return outlineOf(schema, (label) => isOpen(`type:${label}`)).flatMap(({ title, rows }): Item[] => {
      const shown = wanted
        ? rows
            .filter(({ site }) => site.label.toLowerCase().includes(wanted))
            .map((row) => ({ ...row, depth: 0, hasSubtypes: false }))
        : rows;
      const listed = isOpen(title) ? shown.map((row) => ({ id: idOf(row.site), row, canFold: row.hasSubtypes })) : [];
      return shown.length > 0 ? [{ id: title, canFold: true }, ...listed] : [];
    });
  }, [schema, search, folded]);

  const virtual = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
    scrollPaddingStart: ROW_HEIGHT,
    scrollPaddingEnd: 2 * ROW_HEIGHT,
  });
  const active = items.findIndex(({ id }) => (heading && selection.size === 0 ? id === heading : selection.has(id)));
  useEffect(() => {
    if (active >= 0) virtual.scrollToIndex(active);
  }, [virtual, active]);

  const fold = (id: string, shut: boolean) =>
    setFolded(new Set([...folded, id].filter((other) => other !== id || shut)));
  function go(item: Item | undefined): void {
    if (!item) return;
    setHeading(item.row ? undefined : item.id);
    if (item.row) workbench.select(item.row.site);
    else workbench.set({ selection: new Set() });
  }
  function onKeyDown(event: KeyboardEvent): void {
    const item = items[active];
    const inTree = event.currentTarget === scroller.current;
    if (event.key === "ArrowDown") go(items[active + 1]);
    else if (event.key === "ArrowUp") go(items[active - 1]);
    else if (event.key === "Enter" && !inTree)
      go(items.find(({ row }) => row?.site.label === search.trim()) ?? items[1]);
    else if (inTree && item?.canFold && (event.key === "ArrowLeft" || event.key === "ArrowRight"))
      fold(item.id, event.key === "ArrowLeft");
    else return;
    event.preventDefault();
  }

  const visible = virtual.getVirtualItems();
  return (
    <nav aria-label="Types" className="flex w-52 shrink-0 flex-col border-r bg-surface max-lg:hidden">
      <label className="flex h-10 shrink-0 items-center gap-2 border-b px-3 focus-within:border-accent">
        <Search aria-hidden className="size-3.5 shrink-0 text-subtle" />
        <input
          id={PANELS.search}
          type="search"
          aria-label="Find a type"
          placeholder="Find a type"
          className="w-full outline-none placeholder:text-subtle [&::-webkit-search-cancel-button]:opacity-50"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
          onKeyDown={onKeyDown}
        />
      </label>
      {items.length === 0 && <p className="p-3 text-subtle">{search ? "Nothing matches." : "No types yet."}</p>}
      <div
        ref={scroller}
        role="tree"
        aria-label="Type tree"
        aria-activedescendant={visible.some(({ index }) => index === active) ? prefix + active : undefined}
        tabIndex={0}
        hidden={items.length === 0}
        className="min-h-0 flex-1 overflow-y-auto px-1.5 py-1"
        onKeyDown={onKeyDown}
      >
        <div className="relative" style={{ height: items.length * ROW_HEIGHT }}>
          {visible.map(({ index, start }) => {
            const item = items[index];
            if (!item) return null;
            const { id, row, canFold } = item;
            const isOpen = !folded.has(id);
            return (
              // biome-ignore lint/a11y: the tree has the focus and the keys, and points here with aria-activedescendant
              <div
                key={id}
                id={prefix + index}
                role="treeitem"
                aria-level={row ? row.depth + 2 : 1}
                aria-selected={row ? selection.has(id) : index === active}
                aria-expanded={canFold ? isOpen : undefined}
                title={row?.site.label}
                className={cn(
                  "absolute inset-x-0 flex cursor-pointer items-center gap-1.5 rounded-md pr-2 hover:bg-hover aria-selected:bg-accent/12",
                  !row && "text-xs font-medium text-subtle",
                )}
                style={{ top: start, height: ROW_HEIGHT, paddingLeft: 2 + Math.min(row?.depth ?? 0, 5) * 12 }}
                onClick={({ target }) =>
                  !row || (target instanceof Element && target.closest("[data-fold]")) ? fold(id, isOpen) : go(item)
                }
              >
                <ChevronRight
                  aria-hidden
                  data-fold
                  className={cn(
                    "-mr-1 size-4 shrink-0 p-0.5 text-subtle",
                    isOpen && "rotate-90",
                    !canFold && "invisible",
                  )}
                />
                {row && <SiteIcon site={row.site} schema={schema} />}
                <span className={cn("truncate", row?.abstract && "text-muted italic")}>{row?.site.label ?? id}</span>
              </div>
            );
          })}
        </div>
      </div>
    </nav>
  );
}
