import { useVirtualizer } from "@tanstack/react-virtual";
import { type ExactJson, stringifyExactJson } from "@typeloom/typedb/wire";
import { ChevronRight, ChevronsDownUp, ChevronsUpDown, Copy } from "lucide-react";
import { useMemo, useRef, useState } from "react";
import { plural } from "@/lib/plural.ts";
import { IconButton } from "@/ui/button.tsx";
import { cn } from "@/ui/cn.ts";
import { copyText } from "@/ui/copy.tsx";
import { childrenOf, type JsonLine, jsonLines } from "./json-lines.ts";

const LINE_HEIGHT = 22;

export function JsonView({ json }: { json: ExactJson }) {
  const [{ open, flipped }, setFolds] = useState({ open: true, flipped: new Set<string>() });
  const lines = useMemo(() => jsonLines(json, open, flipped), [json, open, flipped]);
  const scroller = useRef<HTMLElement>(null);
  const virtualizer = useVirtualizer({
    count: lines.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => LINE_HEIGHT,
    overscan: 12,
    paddingStart: 8,
    paddingEnd: 8,
  });
  const flip = (path: string) => {
    const next = new Set(flipped);
    if (!next.delete(path)) next.add(path);
    setFolds({ open, flipped: next });
  };

  return (
    <div className="relative min-w-0 flex-1">
      <section ref={scroller} aria-label="Answers as JSON" className="h-full overflow-auto font-mono text-xs">
        <div className="relative" style={{ height: virtualizer.getTotalSize() }}>
          {virtualizer.getVirtualItems().map(({ index, start }) => {
            const line = lines[index];
            return (
              line && (
                <div
                  key={line.path}
                  className="absolute flex min-w-full items-center pr-3 whitespace-pre hover:bg-hover/50"
                  style={{ top: start, height: LINE_HEIGHT, paddingLeft: 12 + line.depth * 18 }}
                >
                  <Line line={line} onFlip={() => flip(line.path)} />
                </div>
              )
            );
          })}
        </div>
      </section>
      <div className="absolute top-2 right-4 flex rounded-lg border bg-raised p-0.5">
        <IconButton
          icon={open ? ChevronsDownUp : ChevronsUpDown}
          label={open ? "Collapse all" : "Expand all"}
          onClick={() => setFolds({ open: !open, flipped: new Set() })}
        />
        <IconButton icon={Copy} label="Copy as JSON" onClick={() => copyText(stringifyExactJson(json, 2))} />
      </div>
    </div>
  );
}

function Line({ line: { key, value, open }, onFlip }: { line: JsonLine; onFlip(): void }) {
  const name = (
    <span className={typeof key === "number" ? "text-subtle" : "text-muted"}>
      {typeof key === "number" ? key : `${key}:`}{" "}
    </span>
  );
  if (open === undefined) {
    const ink = typeof value === "object" ? "text-subtle" : typeof value === "string" ? "text-fg" : "text-accent";
    return (
      <span className="pl-[18px]">
        {name}
        <span className={ink}>{stringifyExactJson(value)}</span>
      </span>
    );
  }
  const size = Array.isArray(value) ? plural(value.length, "item") : plural(childrenOf(value).length, "key");
  return (
    <button type="button" aria-expanded={open} onClick={onFlip} className="flex h-full items-center">
      <ChevronRight aria-hidden className={cn("mr-1.5 size-3 text-subtle", open && "rotate-90")} />
      {name}
      <span className="text-subtle">
        {open ? (Array.isArray(value) ? `[ ${size} ]` : `{ ${size} }`) : stringifyExactJson(value).slice(0, 120)}
      </span>
    </button>
  );
}
