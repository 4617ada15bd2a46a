import type { ReactNode } from "react";

interface RejectedRowsProps {
  title: string;
  rows: readonly { readonly line: number; readonly reason: string }[];
  action?: ReactNode;
}

const SHOWN = 100;

export function RejectedRows({ title, rows, action }: RejectedRowsProps) {
  if (rows.length === 0) return null;
  return (
    <section aria-label="Rejected rows" className="overflow-hidden rounded-lg border border-warning/30">
      <div className="flex h-9 items-center justify-between bg-warning/8 pr-1 pl-3">
        <h3 className="font-medium">{title}</h3>
        {action}
      </div>
      <ul className="max-h-44 divide-y overflow-y-auto text-xs">
        {rows.slice(0, SHOWN).map(({ line, reason }) => (
          <li key={line} className="flex gap-3 px-3 py-1.5">
            <span className="min-w-12 shrink-0 text-subtle tabular-nums">Line {line}</span>{" "}
            <span className="line-clamp-3 min-w-0 break-words">{reason}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}
