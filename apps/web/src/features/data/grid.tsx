"use client";

import { useVirtualizer } from "@tanstack/react-virtual";
import { ArrowDown, ArrowUp } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { cn } from "@/ui/cn.ts";

export interface GridColumn {
  readonly key: string;
  readonly header: ReactNode;
  /** In characters of the grid's monospaced font. */
  readonly width: number;
  readonly numeric?: boolean;
  readonly sortable?: boolean;
}

export interface GridSort {
  readonly key: string;
  readonly descending: boolean;
}

interface GridProps {
  label: string;
  columns: readonly GridColumn[];
  rowCount: number;
  /** The number shown beside the first row. */
  firstRow?: number;
  selectedRow?: number;
  sort: GridSort | undefined;
  onSort(sort: GridSort | undefined): void;
  cell(row: number, column: number): ReactNode;
}

const ROW_HEIGHT = 32;
const CELL = "truncate border-r border-b border-line/70";

/** A width that fits most of a sample of texts, and their header. */
export function fitWidth(header: string, texts: readonly string[]): number {
  return Math.min(56, Math.max(8, header.length + 4, ...texts.map((text) => text.length)));
}

/** A table that keeps only the visible rows in the page. */
export function Grid({ label, columns, rowCount, firstRow = 1, selectedRow, sort, onSort, cell }: GridProps) {
  const scroller = useRef<HTMLElement>(null);
  const virtualizer = useVirtualizer({
    count: rowCount,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  });
  const visible = virtualizer.getVirtualItems();

  return (
    <section ref={scroller} aria-label={label} className="h-full overflow-auto">
      <table
        aria-label={label}
        aria-rowcount={rowCount + 1}
        className="w-full table-fixed border-separate border-spacing-0 font-mono text-xs"
      >
        <thead className="sticky top-0 z-10 bg-canvas">
          <tr aria-rowindex={1} className="h-8">
            <td className={CELL} style={{ width: `${Math.max(2, String(firstRow + rowCount).length) + 3.5}ch` }} />
            {columns.map((column) => (
              <Header
                key={column.key}
                column={column}
                sort={sort?.key === column.key ? sort : undefined}
                onSort={onSort}
              />
            ))}
            <td className="border-b border-line/70" />
          </tr>
        </thead>
        <tbody>
          <Spacer height={visible[0]?.start ?? 0} />
          {visible.map(({ index }) => (
            <tr
              key={index}
              aria-rowindex={index + 2}
              className={cn("h-8", index === selectedRow ? "bg-accent/8" : "hover:bg-hover/50")}
            >
              <td className={cn(CELL, "pr-3 text-right text-subtle select-none")}>{firstRow + index}</td>
              {columns.map(({ key, numeric }, column) => (
                <td key={key} className={cn(CELL, "p-0", numeric && "text-right")}>
                  {cell(index, column)}
                </td>
              ))}
              <td className="border-b border-line/70" />
            </tr>
          ))}
          <Spacer height={virtualizer.getTotalSize() - (visible.at(-1)?.end ?? 0)} />
        </tbody>
      </table>
    </section>
  );
}

function Spacer({ height }: { height: number }) {
  return height > 0 ? <tr aria-hidden style={{ height }} /> : null;
}

function Header({ column, sort, onSort }: Pick<GridProps, "sort" | "onSort"> & { column: GridColumn }) {
  const { key, header, width, numeric, sortable = true } = column;
  const Arrow = sort?.descending ? ArrowDown : ArrowUp;
  return (
    <th
      scope="col"
      aria-sort={sort && (sort.descending ? "descending" : "ascending")}
      style={{ width: `${width + 4}ch` }}
      className={cn(CELL, "p-0 font-medium text-muted")}
    >
      <button
        type="button"
        disabled={!sortable}
        onClick={() => onSort(sort?.descending ? undefined : { key, descending: sort !== undefined })}
        className={cn("flex h-[31px] w-full items-center gap-1.5 px-3 enabled:hover:text-fg", numeric && "justify-end")}
      >
        {header}
        {sort && <Arrow aria-hidden className="size-3 shrink-0 text-accent" />}
      </button>
    </th>
  );
}

/** Fills a cell, so that the whole of it can be clicked. */
export function CellButton({
  onClick,
  className,
  children,
}: {
  onClick(): void;
  className?: string;
  children: ReactNode;
}) {
  return (
    <button
      type="button"
      onClick={onClick}
      className={cn("block h-[31px] w-full truncate px-3 [text-align:inherit]", className)}
    >
      {children}
    </button>
  );
}
