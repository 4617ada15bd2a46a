"use client";

import { ChevronDown } from "lucide-react";
import { type ReactNode, useState } from "react";

interface FoldProps<T> {
  items: readonly T[];
  /** How many show before the reader asks for the rest. */
  first: number;
  /** Puts the button where the list's markup needs it. */
  wrap?: (button: ReactNode) => ReactNode;
  children(item: T, index: number): ReactNode;
}

/** The start of a long list. It never hides just one item, which would take no more room than the button. */
export function Fold<T>({ items, first, wrap = (button) => button, children }: FoldProps<T>) {
  const [open, setOpen] = useState(false);
  const shown = open || items.length <= first + 1 ? items : items.slice(0, first);
  return (
    <>
      {shown.map(children)}
      {shown !== items &&
        wrap(
          <button
            type="button"
            onClick={() => setOpen(true)}
            className="flex h-6 w-fit items-center gap-1 rounded text-xs font-medium text-accent hover:underline"
          >
            Show {(items.length - first).toLocaleString("en")} more
            <ChevronDown aria-hidden className="size-3" />
          </button>,
        )}
    </>
  );
}
